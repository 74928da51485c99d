package literal

import (
	"math/big"
	"strings"
	"unicode"
)

// Number parts a number into its sign and its digits, which keep their prefix, point and exponent.
func Number(written string) (negative bool, digits string) {
	// A pattern's sign may be parted from its digits by spaces and comments.
	start := strings.LastIndexFunc(written, func(r rune) bool { return r == '}' || unicode.IsSpace(r) })
	digits = strings.TrimLeftFunc(written[max(start, 0):], func(r rune) bool { return r < '0' || r > '9' })
	if strings.ContainsAny(digits, "xX") && strings.Contains(digits, ".") && !strings.ContainsAny(digits, "pP") {
		digits += "p0" // which Go requires
	}
	return written[0] == '-', strings.ReplaceAll(digits, "_", "")
}

// Integer returns the value of the digits of an integer. A leading zero alone does not make them octal.
func Integer(digits string) *big.Int {
	base := 10
	if strings.ContainsAny(digits, "xXoObB") {
		base = 0
	}
	n, _ := new(big.Int).SetString(digits, base)
	return n
}
