// Package naming says what each name in a document stands for, and finds the other names in the
// project that stand for the same.
package naming
