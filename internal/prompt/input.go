package prompt

// This file makes modules of what is typed.

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"strings"

	"sorrel/analysis"
	"sorrel/syntax"
)

const (
	// inputName stands for a file in messages about typed text.
	inputName = "<input>"
	// The variables that hold an expression, and the action that is made of it.
	entered = "input'"
	wrapped = "action'"
)

// An input is a text of the user's, and how it lies in its module.
type input struct {
	text   string
	start  int // of its first byte
	indent int // added to each later line
}

// place returns the offset in the text for one in the module.
func (in *input) place(offset int) int {
	offset -= in.start
	for i := range len(in.text) {
		if i < offset && in.text[i] == '\n' {
			offset = max(offset-in.indent, i+1)
		}
	}
	return min(max(offset, 0), len(in.text))
}

// A form is what stands around a text in its module.
type form struct {
	before, after string
	indented      bool
	// restricted keeps the monomorphism restriction, so that its variables get types by defaulting.
	restricted bool
	// shown, if not empty, is what the user typed, byte for byte in place of the text.
	shown string
}

const importHelpers = "import qualified " + analysis.PromptModule + "\n"

var asExpression = form{before: entered + " =\n ", indented: true}

// within checks a text in a program. It returns the result even if that has Errors.
func (s *Scope) within(ctx context.Context, outer *analysis.Program, f form, text string) (*analysis.Program, error) {
	name := fmt.Sprint("Input", len(s.inputs)+1)
	head := "module " + name + " where\n" + f.before
	if !f.restricted {
		head = "{-# LANGUAGE NoMonomorphismRestriction #-}\n" + head
	}
	path, typed := "prompt:"+name, &input{text: cmp.Or(f.shown, text), start: len(head)}
	if s.inputs[path] = typed; f.indented {
		typed.indent, text = 1, strings.ReplaceAll(text, "\n", "\n ")
	}
	program, err := outer.Within(ctx, path, head+text+f.after)
	if err != nil {
		return nil, err
	}
	return program, s.errorsIn(ctx, program)
}

func (s *Scope) expression(ctx context.Context, text string) (*analysis.Program, error) {
	if strings.TrimSpace(text) == "" {
		return nil, errors.New("an expression is missing")
	}
	return s.within(ctx, s.program, asExpression, text)
}

// wrap applies a function of the library's prompt module to a variable.
func (s *Scope) wrap(ctx context.Context, outer *analysis.Program, function, variable string) (*analysis.Program, error) {
	definition := fmt.Sprintf("%s = %s.%s %s", wrapped, analysis.PromptModule, function, variable)
	return s.within(ctx, outer, form{before: importHelpers + definition, restricted: true}, "")
}

// Enter takes an expression, declarations, `let declarations` or `pattern <- action`.
func (s *Scope) Enter(ctx context.Context, text string) error {
	defer s.machine.EndLine()
	if syntax.Parse(text, syntax.Sorrel).PieceCount() == 0 && !strings.Contains(text, "{-") {
		return nil
	}
	const head = "x = do\n "
	decls, asStatement := parse(head + strings.ReplaceAll(text, "\n", "\n "))
	if asStatement == complete {
		block, ok := decls[0].(*syntax.Clause).Body.Branches[0].Result.(*syntax.Do)
		if ok && len(block.Statements) == 1 {
			place := (&input{text, len(head), 1}).place
			switch statement := block.Statements[0].(type) {
			case *syntax.LetStatement:
				return s.declare(ctx, blankTo(text, place(statement.Start)+len("let")))
			case *syntax.BindStatement:
				return s.bind(ctx, text[:place(statement.Pattern.Range().End)], blankTo(text, place(statement.Source.Range().Start)))
			}
		}
	}
	// Otherwise it is whichever can be read further. `x :: Int` is both, and is taken as an expression.
	_, asDecls := parse(text)
	if _, asExpr := parse(asExpression.before + strings.ReplaceAll(text, "\n", "\n ")); asExpr == complete || asDecls <= asExpr-len(asExpression.before) {
		return s.Evaluate(ctx, text)
	}
	return s.declare(ctx, text)
}

// complete is the offset of the first error in a text that has none.
const complete = 1 << 30

func parse(text string) (decls []syntax.Decl, firstError int) {
	file := syntax.Parse(text, syntax.Sorrel)
	for i, piece := range file.Pieces() {
		if len(piece.Errors) > 0 {
			return nil, file.Offset(i) + piece.Errors[0].Start
		}
		decls = append(decls, piece.Decls...)
	}
	if len(file.Errors) > 0 {
		return nil, file.Errors[0].Start
	}
	return decls, complete
}

// blankTo replaces the start of a text by spaces, so that the rest keeps its columns.
func blankTo(text string, offset int) string {
	return strings.Map(func(c rune) rune {
		if c == '\n' || c == '\t' {
			return c
		}
		return ' '
	}, text[:offset]) + text[offset:]
}

func (s *Scope) declare(ctx context.Context, text string) error {
	program, err := s.within(ctx, s.program, form{}, text)
	if err == nil {
		s.program = program
	}
	return err
}

func (s *Scope) bind(ctx context.Context, pattern, action string) error {
	typed, err := s.expression(ctx, action)
	if err != nil {
		return err
	}
	outcome, err := s.wrap(ctx, typed, "outcome", entered)
	if _, ok := errors.AsType[Errors](err); ok {
		return fmt.Errorf("`<-` needs an IO action with one type of result, but this has the type %s", s.typeIn(ctx, typed))
	} else if err != nil {
		return err
	}
	match := form{before: importHelpers + analysis.PromptModule + ".Outcome (\n ", after: "\n ) = " + wrapped, indented: true, restricted: true}
	bound, err := s.within(ctx, outcome, match, pattern)
	if err == nil {
		err = s.placed(s.machine.Keep(ctx, outcome.Variable(wrapped)))
	}
	if err == nil {
		s.program = bound
	}
	return err
}
