package infer

// In a long `where`, a group that uses only generalized names is as independent
// as one at the top level. This file infers it apart, so that an edit elsewhere
// in the declaration need not infer it again.

import (
	"slices"
	"strconv"
	"strings"

	"sorrel/analysis/internal/scope"
	"sorrel/analysis/internal/types"
	"sorrel/syntax"
)

// A Memo keeps the results of local groups.
type Memo interface {
	// Recall returns what work returns. It may skip work that it has run for the
	// same text and inputs, if the environment would give it the same answers.
	Recall(text string, inputs []Input, work func(Environment) *LocalResult) *LocalResult
}

// An Input is a local variable from outside a group that the group uses.
type Input struct {
	Name   string
	Fixity scope.Fixity
	Scheme *types.Scheme
}

// Equal reports whether no group could tell two inputs apart.
func (i Input) Equal(other Input) bool {
	return i.Name == other.Name && i.Fixity == other.Fixity && i.Scheme.Equal(other.Scheme)
}

// A LocalResult is what a local group adds to a Result. Its places have no piece, and count
// from the start of the group. It is nil if the group has a problem, or leaves a variable open.
type LocalResult struct {
	scheme   *types.Scheme // or nil, if it has a signature
	defaults []Default
	sorts    []Sort
}

// longBlock is the number of groups from which a block is worth the bookkeeping.
const longBlock = 16

// inferApart reports whether it has dealt with a local group.
func (c *checker) inferApart(group []*scope.Binding) bool {
	binding := group[0]
	if len(group) > 1 || len(binding.Names) != 1 || binding.Pattern() != nil || len(c.source.Piece.Errors) > 0 {
		return false
	}
	inputs, binders, ok := c.inputsOf(binding)
	if !ok {
		return false
	}
	name, whole := binding.Names[0], binding.Decls[0].At()
	whole.Span.End = binding.Decls[len(binding.Decls)-1].Node.Range().End
	result := c.memo.Recall(layoutKey(whole), inputs, func(env Environment) *LocalResult {
		apart := newChecker(env, c.options)
		apart.source, apart.key = c.source, func() string { return "" }
		for _, binder := range binders {
			apart.locals[binder] = c.locals[binder]
		}
		apart.group(group, apart.localSignature)
		defer apart.release()
		if len(apart.holes) > 0 { // which are problems, and slow to finish
			return nil
		}
		apart.finish()
		if r := apart.result; len(r.Problems) > 0 || r.Open != nil || apart.usedGuess {
			return nil
		}
		return apart.localResult(whole.Span.Start)
	})
	if result == nil {
		return false
	}
	if result.scheme != nil {
		c.locals[name] = result.scheme
	}
	for _, defaulted := range result.defaults {
		defaulted.At = c.at(defaulted.At.Span.Shift(whole.Span.Start))
		c.result.Defaults = append(c.result.Defaults, defaulted)
	}
	for _, sort := range result.sorts {
		c.result.Sorts = append(c.result.Sorts, Sort{c.at(sort.At.Span.Shift(whole.Span.Start)), sort.Classes})
	}
	return true
}

func (c *checker) localResult(start int) *LocalResult {
	result := &LocalResult{defaults: c.result.Defaults, sorts: c.result.Sorts}
	if len(c.result.Schemes) > 0 {
		result.scheme = c.result.Schemes[0].Scheme
	}
	for i, defaulted := range result.defaults {
		result.defaults[i].At = syntax.Location{Span: defaulted.At.Span.Shift(-start)}
	}
	for i, sort := range result.sorts {
		result.sorts[i].At = syntax.Location{Span: sort.At.Span.Shift(-start)}
	}
	return result
}

// layoutKey returns the text at a place, with its column if the text has further lines for that to matter to.
func layoutKey(at syntax.Location) string {
	text := at.Text()
	if !strings.ContainsAny(text, "\r\n\t") {
		return text
	}
	before := at.Piece.Text[:at.Span.Start]
	margin := before[strings.LastIndexAny(before, "\r\n")+1:]
	return strconv.Quote(margin[max(len(margin)-200, 0):]) + text
}

// inputsOf returns the locals from outside that a binding uses, with its own signature, if all their types are closed.
func (c *checker) inputsOf(binding *scope.Binding) (inputs []Input, binders []*syntax.Name, closed bool) {
	closed = true
	whole := binding.Decls[0].Node.Range().To(binding.Decls[len(binding.Decls)-1].Node.Range())
	for _, decl := range binding.Decls {
		syntax.Inspect(decl.Node, func(node syntax.Node) bool {
			name, ok := node.(*syntax.Name)
			if !ok {
				return closed
			}
			local := c.source.LocalIn(c.env, name)
			if local == nil {
				closed = closed && !slices.ContainsFunc(c.recursive, func(binder *syntax.Name) bool { return binder.Text == name.Text })
				return false
			}
			if whole.Covers(local.Binder.Span) && local.Binder != binding.Names[0] || slices.Contains(binders, local.Binder) {
				return false
			}
			scheme := c.locals[local.Binder]
			closed = closed && (scheme == nil && local.Binder == binding.Names[0] || scheme != nil && scheme.IsClosed())
			if scheme != nil {
				inputs, binders = append(inputs, Input{name.Text, local.Fixity, scheme}), append(binders, local.Binder)
			} else {
				inputs = append(inputs, Input{Name: name.Text, Fixity: local.Fixity})
			}
			return false
		})
	}
	return inputs, binders, closed
}
