package library

import (
	"slices"
	"strings"
)

// Outline returns the source of a module with spaces in place of what a user of it does not
// need: bindings, the bodies of instances, and the variables of the base module that no public
// module exports. The rest keeps its offsets, and parses in a quarter of the time.
//
// It relies on the library's style. Each declaration starts a line, and each member of a class is
// indented by two spaces. Every binding has a signature, a class with default methods has a
// MINIMAL pragma, and an instance has `where` at the end of a line.
func Outline(module string) (text string, ok bool) {
	source, ok := Source(module)
	var needed map[string]bool // nil if all variables are
	if module == baseModule {
		needed = neededVariables(source)
	}
	outline := []byte(source)
	var keyword string // the first word of the top-level declaration
	offset, comment, hiding := 0, 0, false
	for line := range strings.Lines(source) {
		from := offset
		switch member, indented := strings.CutPrefix(line, "  "); {
		case !startsBlank(line):
			keyword, _, _ = strings.Cut(line, " ")
			hiding = isBinding(line)
			if needed != nil && strings.HasPrefix(line[len(keyword):], " ::") && !needed[strings.Trim(keyword, "()")] {
				hiding, from = true, comment
			}
		case keyword == "class" && indented && !startsBlank(member):
			hiding = isBinding(member)
		}
		if offset += len(line); hiding {
			blank(outline[from:offset])
		}
		if !strings.HasPrefix(line, "--") {
			comment = offset // where one would start that is about the next declaration
		}
		hiding = hiding || keyword == "instance" && strings.HasSuffix(line, " where\n")
	}
	return string(outline), ok
}

func startsBlank(line string) bool { return line[0] == ' ' || line[0] == '\n' }

func blank(lines []byte) {
	for i, c := range lines {
		if c != '\n' {
			lines[i] = ' '
		}
	}
}

// neededVariables returns those that a public module exports, and those that a source declares as coercions.
func neededVariables(source string) map[string]bool {
	names := make(map[string]bool, strings.Count(exports, "\n"))
	for export := range Exports() {
		if !export.IsType {
			names[export.Name] = true
		}
	}
	for _, rest := range strings.Split(source, "\ncoercion ")[1:] {
		name, _, _ := strings.Cut(rest, " ")
		names[name] = true
	}
	return names
}

var declarationWords = []string{
	"--", "{-#", "module", "import", "data", "newtype", "type", "class", "instance", "infix", "infixl", "infixr", "coercion", "overload",
}

// isBinding tells a clause from a signature by what comes after its first word.
func isBinding(line string) bool {
	first, rest, _ := strings.Cut(strings.TrimSpace(line), " ")
	isSignature := strings.HasPrefix(rest, "::") || strings.HasSuffix(first, ",") && !strings.Contains(line, " = ") || rest == ""
	return !isSignature && !slices.Contains(declarationWords, first)
}
