package eval

// This file takes the real functions from the C library, as GHC does. Go's own differ in the last digit.

// #cgo LDFLAGS: -lm
// #include <math.h>
// static double real_function(int index, double x) {
// 	static double (*const functions[])(double) = {
// 		exp, expm1, log, log1p, sin, cos, tan, asin, acos, atan, sinh, cosh, tanh, asinh, acosh, atanh,
// 	};
// 	return functions[index](x);
// }
import "C"

import (
	"slices"
	"strings"
)

// realFunctions are in the order of the table above.
var realFunctions = strings.Fields("Exp Expm1 Log Log1p Sin Cos Tan Asin Acos Atan Sinh Cosh Tanh Asinh Acosh Atanh")

// realFunction returns nil if a primitive is not one of them.
func realFunction(primitive string) func(float64) float64 {
	index := slices.Index(realFunctions, strings.TrimPrefix(primitive, "Double"))
	if index < 0 {
		return nil
	}
	return func(x float64) float64 { return float64(C.real_function(C.int(index), C.double(x))) }
}

func power(x, y float64) float64 { return float64(C.pow(C.double(x), C.double(y))) }
