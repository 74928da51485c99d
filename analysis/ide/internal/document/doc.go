// Package document is what all features share: a checked file within its project, the way from an
// offset to a place in its syntax tree, and what is known of its entities.
package document
