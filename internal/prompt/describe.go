package prompt

// This file answers the questions that run nothing.

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"strings"

	"sorrel/analysis"
	"sorrel/analysis/ide"
	"sorrel/internal/lazy"
	"sorrel/syntax"
)

// Info describes each thing that a name stands for: a value, a type or a class.
func (s *Scope) Info(ctx context.Context, name string) (hovers []*ide.Hover, err error) {
	name = strings.TrimSpace(name)
	bare := name
	if inner := strings.Trim(name, "()"); inner != "" && inner[0] != ',' {
		bare = inner
	}
	if !slices.Contains(s.Names(bare), bare) {
		return nil, fmt.Errorf("`%s` is not in scope", name)
	}
	for _, f := range []form{{before: entered + " :: ("}, {before: entered + " = ("}} {
		f.after = ")"
		program, err := s.within(ctx, s.program, f, bare)
		reports, isErrors := errors.AsType[Errors](err)
		if err != nil && !isErrors {
			return nil, err
		}
		isValue := strings.Contains(f.before, "=")
		if slices.ContainsFunc(reports, func(r Report) bool { return r.Span.Len() > 0 && (r.Code == "unbound" || r.Code == "syntax") }) ||
			!isValue && !(&syntax.Name{Text: qualifierPattern().ReplaceAllString(bare, "")}).IsConstructor() {
			continue
		}
		document, err := s.document(ctx, program)
		if err != nil {
			return nil, err
		}
		if hover := document.Hover(len(document.Text()) - len(bare) - len(f.after)); hover != nil {
			hovers = append(hovers, hover)
		}
	}
	return hovers, nil
}

// Type returns `expression :: type`.
func (s *Scope) Type(ctx context.Context, expression string) (string, error) {
	typed, err := s.expression(ctx, expression)
	if err != nil {
		return "", err
	}
	return strings.TrimSpace(expression) + " :: " + s.typeIn(ctx, typed), nil
}

func (s *Scope) typeIn(ctx context.Context, typed *analysis.Program) string {
	document, err := s.document(ctx, typed)
	if err != nil {
		return "_"
	}
	return strings.TrimPrefix(document.Typings()[0], entered+" :: ")
}

func (s *Scope) document(ctx context.Context, program *analysis.Program) (*ide.Document, error) {
	paths := program.Paths()
	return ide.Open(ctx, program.Snapshot(), paths[len(paths)-1])
}

// qualifierPattern matches the start of a name up to the dot after its module, which may be nothing.
var qualifierPattern = lazy.Regexp(`^([\p{Lu}\p{Lt}][\pL\pN_']*\.)*`)

// Names returns the names in scope that start with a prefix, which may have a qualifier.
func (s *Scope) Names(prefix string) (names []string) {
	qualifier := qualifierPattern().FindString(prefix)
	for _, name := range s.program.Names(strings.TrimSuffix(qualifier, ".")) {
		if strings.HasPrefix(qualifier+name, prefix) && name != entered && name != wrapped {
			names = append(names, qualifier+name)
		}
	}
	return names
}

// Unify solves an equation whose unknowns are written `?f`, and returns the lines that say how.
func (s *Scope) Unify(ctx context.Context, equation string) ([]string, error) {
	return ide.Unify(equation, func(head, body string) (*ide.Document, error) {
		program, err := s.within(ctx, s.program, form{before: head, indented: true, shown: equation}, body)
		if err != nil {
			return nil, err
		}
		return s.document(ctx, program)
	})
}
