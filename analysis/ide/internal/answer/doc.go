// Package answer defines what the features answer with. Package ide gives each type and constant
// the same name, so their fields, methods and values are released. The functions are not: they reach
// what the features keep in an answer for themselves.
package answer
