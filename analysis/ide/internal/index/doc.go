// Package index finds places: definitions, implementations, references, symbols and calls.
package index
