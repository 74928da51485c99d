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
// static float single_function(int index, float x) {
// 	static float (*const functions[])(float) = {
// 		expf, expm1f, logf, log1pf, sinf, cosf, tanf, asinf, acosf, atanf, sinhf, coshf, tanhf, asinhf, acoshf, atanhf,
// 	};
// 	return functions[index](x);
// }
import "C"

import (
	"slices"
	"strings"
)

// realFunctions are in the order of the tables above.
var realFunctions = strings.Fields("Exp Expm1 Log Log1p Sin Cos Tan Asin Acos Atan Sinh Cosh Tanh Asinh Acosh Atanh")

// realFunction returns nil if a primitive is not one of them.
func realFunction(primitive string) func(float64) float64 {
	if index := slices.Index(realFunctions, strings.TrimPrefix(primitive, "Double")); index >= 0 {
		return func(x float64) float64 { return float64(C.real_function(C.int(index), C.double(x))) }
	}
	if index := slices.Index(realFunctions, strings.TrimPrefix(primitive, "Single")); index >= 0 {
		return func(x float64) float64 { return float64(C.single_function(C.int(index), C.float(x))) }
	}
	return nil
}

func power(x, y float64) float64 { return float64(C.pow(C.double(x), C.double(y))) }

func singlePower(x, y float64) float64 { return float64(C.powf(C.float(x), C.float(y))) }
