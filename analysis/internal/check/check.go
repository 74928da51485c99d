package check

import (
	"context"

	"sorrel/analysis/internal/infer"
	"sorrel/analysis/internal/report"
	"sorrel/analysis/internal/scope"
)

// An Outcome is what Check leaves behind.
type Outcome struct {
	Module *Module // nil if the check was cancelled
	Cache  Cache   // for the next version, even then
	// Inferred counts the groups that had to be inferred.
	Inferred int
	// InferredLocally counts the groups of long blocks that had to be inferred by themselves.
	InferredLocally int
}

// A checker builds one Module.
type checker struct {
	m                         *Module
	env                       environment
	recorder                  *recorder
	previous, next            Cache
	inferred, inferredLocally int
}

// Check checks a module.
func Check(ctx context.Context, input Input, cache Cache) Outcome {
	c := &checker{previous: cache}
	m := c.revise(input)
	if m != nil {
		c.next = c.previous
		c.next.file = input.File
	} else if err := c.checkInFull(ctx, input); err != nil {
		c.salvage()
	} else {
		m = c.m
	}
	c.next.module = m
	return Outcome{m, c.next, c.inferred, c.inferredLocally}
}

// checkInFull goes through stages that each need only the ones before.
func (c *checker) checkInFull(ctx context.Context, input Input) error {
	m := newModule(input, c.previous.resolve(input.File))
	c.m, c.env = m, environment{m: m}
	c.recorder = newRecorder(c.env)
	setting := scope.Setting{Name: ModuleName(input.File), Imports: c.imports(), Primitives: input.Mode != Program, Lenient: m.isLenient()}
	if input.Outer != nil {
		setting.Outer = input.Outer.Scope
	}
	m.Scope = scope.NewModule(setting, m.Sources())
	m.options = infer.Options{
		NoMonomorphismRestriction: hasExtension(input.File, "NoMonomorphismRestriction"),
		Interactive:               input.Outer != nil,
	}
	m.lossy = m.losesInstances()
	c.adopt(conditions{m.Scope.Name, m.options, m.lossy})

	c.declareTypes()
	c.declareInstances()
	c.declareSignatures()
	c.declareDefaults()
	return c.inferAll(ctx)
}

func (c *checker) report(problems ...report.Problem) {
	c.m.problems = append(c.m.problems, problems...)
}
