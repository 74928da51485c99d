package evaluation

// This file answers `:unify` at a prompt.

import (
	"errors"
	"fmt"
	"regexp"
	"slices"
	"strings"
	"sync"

	"sorrel/analysis/ide/internal/document"
	"sorrel/analysis/internal/equation"
)

// equationToken finds the comments, strings, characters, names and unknowns in a text.
var equationToken = lazyRegexp(`--+\s.*|(?s:\{-.*?-\})|"(?s:[^"\\]|\\.)*"|'(?:[^'\\]|\\.[^']*)'|\?\p{Ll}[\pL\pN_']*|[\pL_][\pL\pN_']*`)

// Unify implements ide.Unify.
func Unify(text string, check func(head, body string) (*document.Document, error)) ([]string, error) {
	var unknowns, names []string
	body := equationToken().ReplaceAllStringFunc(text, func(token string) string {
		name, isUnknown := strings.CutPrefix(token, "?")
		if !isUnknown {
			names = append(names, token)
			return token
		}
		if !slices.Contains(unknowns, "_"+name) {
			unknowns = append(unknowns, "_"+name)
		}
		return "_" + name
	})
	if !strings.Contains(text, "=") {
		return nil, errors.New("an equation is missing, such as `?f 1 = 1 + 1`")
	}
	if i := slices.IndexFunc(unknowns, func(unknown string) bool { return slices.Contains(names, unknown) }); i >= 0 {
		return nil, fmt.Errorf("`?%s` and `%s` cannot be used together: give the unknown another name", unknowns[i][1:], unknowns[i])
	}
	d, err := check("law unify' "+strings.Join(unknowns, " ")+":\n ", body)
	if err != nil {
		return nil, err
	}
	laws := d.Module.Laws()
	if len(laws) == 0 {
		return nil, errors.New("this is not an equation between two expressions")
	}
	return wordSolutions(equation.Solve(equation.Law{Home: d.Module, Decl: laws[len(laws)-1].Decl}, document.SpellerAt(d.NewSpeller(), 0)))
}

func wordSolutions(solutions []equation.Solution, ending equation.Ending) (lines []string, err error) {
	for i, solution := range solutions {
		own := slices.Clone(solution.Values)
		for _, condition := range solution.Conditions {
			own = append(own, "provided that "+condition)
		}
		if len(own) == 0 {
			own = []string{"the two sides are equal as they stand"}
		}
		margin := fmt.Sprint(i+1, ". ")
		for _, line := range own {
			lines, margin = append(lines, margin+line), strings.Repeat(" ", len(margin))
		}
	}
	switch {
	case ending == equation.Unreadable:
		return nil, errors.New("these sides cannot be unified: one needs a coercion written out, or takes too long to reduce")
	case ending == equation.TooMany:
		lines = append(lines, fmt.Sprintf("The search stopped at its bound of %d solutions. There are more.", equation.MostSolutions))
	case ending == equation.TooLong:
		lines = append(lines, fmt.Sprintf("The search stopped at its bound of %d steps, so it may have missed solutions.", equation.SolvingSteps))
	case len(solutions) == 0:
		lines = append(lines, "No solution was found.")
	}
	return lines, nil
}

// lazyRegexp spares every command the start-up time of compiling a pattern with Unicode classes.
func lazyRegexp(pattern string) func() *regexp.Regexp {
	return sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(pattern) })
}
