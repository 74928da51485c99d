package syntax

import "strings"

// unliterate returns the text of a literate file with spaces in place of its prose
// and its bird tracks, so that the code keeps its offsets and its columns.
func unliterate(text string) string {
	code := []byte(text)
	inBlock := false
	for start := skim(text, 0).offset; start < len(text); {
		end := lineEnd(text, start)
		line := strings.TrimLeft(text[start:end], " \t")
		prose := code[start:end]
		switch {
		case inBlock && strings.HasPrefix(line, `\end{code}`):
			inBlock = false
		case inBlock:
			prose = nil
		case strings.HasPrefix(line, `\begin{code}`):
			inBlock = true
		case text[start] == '>':
			prose = prose[:1]
		}
		for i := range prose {
			prose[i] = ' '
		}
		start = end + 1
	}
	return string(code)
}
