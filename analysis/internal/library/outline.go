package library

import (
	"slices"
	"strings"
)

// Outline returns the source of a module with spaces in place of its top-level
// bindings and the bodies of its instances. That is all that its users need, at
// the same offsets, and it parses in a third of the time.
//
// It relies on the library's style: each declaration starts a line, every binding has
// a signature, and an instance has `where` at the end of a line.
func Outline(source string) string {
	outline := []byte(source)
	offset, hiding, inInstance := 0, false, false
	for line := range strings.Lines(source) {
		if !strings.ContainsRune(" \n", rune(line[0])) {
			hiding, inInstance = isBinding(line), strings.HasPrefix(line, "instance ")
		}
		if hiding {
			for i := range len(line) - 1 {
				outline[offset+i] = ' '
			}
		}
		offset += len(line)
		hiding = hiding || inInstance && strings.HasSuffix(line, " where\n")
	}
	return string(outline)
}

var declarationWords = []string{
	"--", "{-#", "module", "import", "data", "newtype", "type", "class", "instance", "infix", "infixl", "infixr", "coercion",
}

// isBinding tells a clause from a signature by what comes after its first word.
func isBinding(line string) bool {
	first, rest, _ := strings.Cut(strings.TrimSpace(line), " ")
	isSignature := strings.HasPrefix(rest, "::") || strings.HasSuffix(first, ",") && !strings.Contains(line, " = ") || rest == ""
	return !isSignature && !slices.Contains(declarationWords, first)
}
