//go:build !linux && !darwin

package cli

import "math"

func addressSpace() int { return math.MaxInt32 }

func freeAddressSpace() (free int, isLimited bool) { return 0, false }
