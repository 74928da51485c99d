//go:build !linux && !darwin

package cli

import "math"

func addressSpace() int { return math.MaxInt32 }
