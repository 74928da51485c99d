// Package complete offers the names and keywords that could stand where one is being typed, the best first.
package complete
