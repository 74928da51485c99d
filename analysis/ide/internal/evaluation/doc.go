// Package evaluation serves those who evaluate code: it finds what can be run, records the results of
// examples, and answers `:unify`. It runs nothing.
package evaluation
