package prompt

import (
	"cmp"
	"context"
	"strings"

	"sorrel/analysis/core"
	"sorrel/internal/eval"
)

// An Outcome is what trying one law at one type showed.
type Outcome struct {
	Line  string // `holds LAW TYPE`, `fails LAW TYPE: counterexample` or `untried LAW TYPE: reason`
	Fails bool
}

// Test tries the file's laws, or only those with a name if that is not empty.
func (s *Scope) Test(ctx context.Context, name string, show func(Outcome)) error {
	for _, law := range s.program.Laws() {
		if name != "" && law.Name != name {
			continue
		}
		word, detail, err := s.try(ctx, law)
		if err != nil {
			return err
		}
		line := strings.TrimSpace(word + " " + law.Name + " " + law.Type)
		if detail != "" {
			line += ": " + strings.ReplaceAll(detail, "\n", " ")
		}
		show(Outcome{line, word == "fails"})
	}
	return nil
}

func (s *Scope) try(ctx context.Context, law core.Law) (word, detail string, err error) {
	if law.Trials == nil {
		return "untried", law.Obstacle, nil
	}
	verdict, stopped := s.machine.Try(ctx, law.Trials)
	if stopped != nil {
		return "", "", stopped
	}
	switch {
	case verdict.Failed:
		return "fails", s.counterexample(verdict), nil
	case verdict.Passed == 0:
		return "untried", "its parameters have no small values", nil
	}
	return "holds", "", nil
}

func (s *Scope) counterexample(verdict eval.Verdict) string {
	if verdict.Cause == nil {
		return cmp.Or(verdict.Arguments, "the sides differ")
	}
	return strings.TrimPrefix(verdict.Arguments+"; "+s.placed(verdict.Cause).Error(), "; ")
}
