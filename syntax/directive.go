package syntax

// This file knows the lines that start with `#` and that GHC passes over, as Sorrel does comments.

import (
	"strings"

	"sorrel/internal/lazy"
)

// directive matches `#!`, `#pragma`, and the line markers `# 1 "file"` and `#line 1 "file"`.
var directive = lazy.Regexp(`^#(!|pragma|(line *| ?)[0-9]+ +".*")`)

func isDirective(line string) bool {
	return strings.HasPrefix(line, "#") && directive().MatchString(line)
}

// withPlainDirectives makes each directive start with `#!`, the only one that the grammar knows.
func withPlainDirectives(text string) string {
	if !strings.Contains(text, "\n#") {
		return text
	}
	bytes := []byte(text)
	s := skim(text, 0)
	for next := s.next(); next.kind != endOfText; next = s.next() {
		if next.kind == lineComment && next.text[0] == '#' {
			bytes[next.Start+1] = '!'
		}
	}
	return string(bytes)
}
