package prompt

import (
	"cmp"
	"context"
	"strings"

	"sorrel/analysis/core"
	"sorrel/internal/eval"
)

func (s *Scope) tryLaws(ctx context.Context, plan Plan, show func(Outcome)) error {
	for _, law := range s.program.Laws() {
		if !plan.includes(law.Name) {
			continue
		}
		word, detail, err := s.try(ctx, law)
		if err != nil {
			return err
		}
		show(outcome(word, law.Name+" "+law.Type, detail))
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
