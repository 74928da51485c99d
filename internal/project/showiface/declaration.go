package showiface

// This file translates declarations.

import (
	"fmt"
	"slices"
	"strings"

	"sorrel/internal/digest"
	"sorrel/syntax"
)

// A statement is a line, with those that are indented below it.
type statement struct {
	keyword, rest string
	below         []string
	kind          *node // that the line before gave to what it declares, or nil
}

// statementsOf takes the kind signatures into the statements that they are about, and drops roles.
func statementsOf(lines []string) (all []statement) {
	var kind *node
	indent := func(line string) int { return len(line) - len(strings.TrimLeft(line, " ")) }
	for _, line := range lines {
		keyword, rest, _ := strings.Cut(strings.TrimSpace(line), " ")
		_, afterName, _ := strings.Cut(rest, " ")
		switch {
		case indent(line) > indent(lines[0]) && all != nil:
			all[len(all)-1].below = append(all[len(all)-1].below, line)
		case keyword == "type" && strings.HasPrefix(afterName, ":: "):
			kind = parseType(afterName[len(":: "):])
		case keyword != "type" || !strings.HasPrefix(rest, "role "):
			all, kind = append(all, statement{keyword: keyword, rest: rest, kind: kind}), nil
		}
	}
	return all
}

func (r *reader) declaration(lines []string) {
	statements := statementsOf(lines)
	if statements == nil {
		return
	}
	s := statements[0]
	name, afterName, _ := strings.Cut(s.rest, " ")
	typing, isTyping := strings.CutPrefix(s.rest, ":: ")
	switch {
	case isTyping && strings.HasPrefix(s.keyword, "$"):
		r.typings[s.keyword] = typing
	case isTyping && !isMagic(s.keyword):
		r.variable(s.keyword, parseType(typing))
	case s.keyword == "axiom":
		r.typings[name] = strings.TrimPrefix(afterName, ":: ")
	case s.keyword == "pattern":
		r.pattern(name, parseType(strings.TrimPrefix(afterName, ":: ")))
	case name == "instance":
	case name == "family":
		r.family(s, "")
	case s.keyword == "type":
		r.synonym(s)
	case s.keyword == "data" || s.keyword == "newtype":
		r.data(s)
	case s.keyword == "class":
		r.class(s)
	}
}

// isMagic reports whether a name needs MagicHash. One that does is left unknown.
func isMagic(name string) bool { return strings.HasSuffix(name, "#") && !isSymbolic(name) }

func (r *reader) keyOf(kind digest.Kind, name string) digest.Key {
	return digest.Key{IsType: kind.IsType(), Origin: digest.Origin(r.module + "." + strings.Trim(name, "()"))}
}

func (r *reader) variable(name string, t *node) {
	text := name + " :: " + r.write(t, anywhere)
	r.declarations = append(r.declarations, digest.Declaration{Key: r.keyOf(digest.Variable, name), Kind: digest.Variable, Text: text})
}

func (r *reader) member(parent *digest.Declaration, kind digest.Kind, name string) {
	if key := r.keyOf(kind, name); !slices.Contains(parent.Members, key) {
		parent.Members = append(parent.Members, key)
		r.declarations = append(r.declarations, digest.Declaration{Key: key, Kind: kind, Parent: parent.Origin})
	}
}

// pattern gives a synonym a definition that only shows how many parameters it has.
func (r *reader) pattern(name string, t *node) {
	var parameters []string
	for rest := t.unwrapped(); rest.form == function; rest = rest.last() {
		parameters = append(parameters, fmt.Sprint("x", len(parameters)+1))
	}
	text := fmt.Sprintf("pattern %s :: %s\npattern %[1]s %[3]s <- (%s)", name, r.write(t, anywhere), strings.Join(parameters, " "), strings.Join(parameters, ", "))
	r.declarations = append(r.declarations, digest.Declaration{Key: r.keyOf(digest.Pattern, name), Kind: digest.Pattern, Arity: len(parameters), Text: text})
}

// A header is the left side of a declaration of a type.
type header struct {
	digest.Declaration
	context string // with its arrow
	text    string // the name, and the parameters with their kinds
	bare    string // the same without kinds
	result  string // the kind of that, or ""
}

// header reads `context => Name parameters`. It returns nil if that is not understood.
func (r *reader) header(p *parser, sort digest.Kind, kind *node) *header {
	h, t := &header{}, p.annotated()
	if t.form == qualified {
		h.context, t = r.context(t.parts[0]), t.last()
	}
	name, parameters := t.spine()
	if name.form != named || p.failed || slices.ContainsFunc(parameters, func(n *node) bool { return n.form != variable }) {
		return nil
	}
	h.Key, h.Kind = r.keyOf(sort, name.text), sort
	h.text, h.result = r.parameters(parameters, kind)
	h.bare, _ = r.parameters(parameters, nil)
	h.text, h.bare = syntax.PrefixForm(name.text)+h.text, syntax.PrefixForm(name.text)+h.bare
	return h
}

// annotated is text with the kind of the result, unless that is the usual one.
func (h *header) annotated() string {
	if h.result == "" || h.result == "*" {
		return h.text
	}
	return h.text + " :: " + h.result
}

func (r *reader) synonym(s statement) {
	p := newParser(s.rest)
	h := r.header(p, digest.Synonym, s.kind)
	p.expect("=")
	if body := p.annotated(); h != nil && p.isDone() {
		h.Head = "type " + h.text + " = " + r.write(body, anywhere)
		r.declarations = append(r.declarations, h.Declaration)
	}
}

// family returns nil if the statement is not understood. The parent is the class that it is declared in, or empty.
func (r *reader) family(s statement, parent digest.Origin) *header {
	rest := strings.TrimSuffix(strings.TrimPrefix(s.rest, "family "), " open")
	h := r.header(newParser(rest), digest.Family, s.kind)
	if h == nil {
		return nil
	}
	h.Parent, h.Head = parent, s.keyword+" family "+h.annotated()
	if strings.HasSuffix(rest, " where") {
		h.Head += " where"
		for _, line := range s.below {
			if left, right, isEquation := strings.Cut(line, " = "); isEquation {
				h.Head += "\n  " + r.write(parseType(left).unwrapped(), anywhere) + " = " + r.write(parseType(right), anywhere)
			}
		}
	}
	r.declarations = append(r.declarations, h.Declaration)
	return h
}

func (r *reader) data(s statement) {
	p := newParser(s.rest)
	h := r.header(p, digest.Data, s.kind)
	if h == nil {
		return
	}
	h.Head = "data " + h.annotated()
	h.Text = s.keyword + " " + h.annotated()
	for separator := "="; p.accept(separator); separator = "|" {
		h.Text += "\n  " + separator + " " + r.constructor(&h.Declaration, p.typ())
	}
	if p.accept("where") {
		h.Text += " where"
		for _, line := range s.below {
			name, typing, _ := strings.Cut(strings.TrimSpace(line), " :: ")
			t := parseType(typing)
			r.member(&h.Declaration, digest.Constructor, name)
			r.labels(&h.Declaration, t)
			h.Text += "\n  " + name + " :: " + r.write(t, anywhere)
		}
	}
	if !p.isDone() || slices.ContainsFunc(h.Members, func(member digest.Key) bool { return isMagic(member.Origin.Text()) }) {
		h.Text = ""
	}
	r.declarations = append(r.declarations, h.Declaration)
}

// constructor reads one as if it were a type, with its fields as the arguments.
func (r *reader) constructor(parent *digest.Declaration, t *node) string {
	switch t.form {
	case quantified:
		return forall(t) + r.constructor(parent, t.last())
	case qualified:
		return r.context(t.parts[0]) + r.constructor(parent, t.last())
	}
	name, fields := t.spine()
	r.member(parent, digest.Constructor, name.text)
	r.labels(parent, t)
	return strings.TrimSpace(syntax.PrefixForm(name.text) + " " + r.writeAll(fields, asArgument, " "))
}

func (r *reader) labels(parent *digest.Declaration, t *node) {
	if t.form == labelled {
		r.member(parent, digest.Field, t.text)
	}
	for _, part := range t.parts {
		r.labels(parent, part)
	}
}

func (r *reader) class(s statement) {
	left, dependencies, hasDependencies := strings.Cut(strings.TrimSuffix(s.rest, " where"), " | ")
	h := r.header(newParser(left), digest.Class, s.kind)
	if h == nil {
		return
	}
	h.Head = "class " + h.context + h.text
	if hasDependencies {
		h.Head += " | " + dependencies
	}
	h.Text = h.Head + " where"
	minimal := "{-# MINIMAL #-}"
	for _, inner := range statementsOf(s.below) {
		switch typing, isTyping := strings.CutPrefix(inner.rest, ":: "); {
		case isTyping && !isMagic(inner.keyword):
			r.member(&h.Declaration, digest.Method, inner.keyword)
			h.Text += "\n  " + inner.keyword + " :: " + r.write(parseType(typing), anywhere)
		case strings.HasPrefix(inner.rest, "MINIMAL "):
			minimal = inner.keyword + " " + inner.rest
		case strings.HasPrefix(inner.rest, "family "):
			h.Text += r.associated(&h.Declaration, inner)
		}
	}
	h.Text += "\n  " + minimal
	r.declarations = append(r.declarations, h.Declaration)
}

// associated returns the lines that declare a family in a class.
func (r *reader) associated(class *digest.Declaration, s statement) (lines string) {
	h := r.family(s, class.Origin)
	if h == nil {
		return ""
	}
	class.Members = append(class.Members, h.Key)
	lines = "\n  " + s.keyword + " " + h.annotated()
	for _, line := range s.below {
		if right, isDefault := strings.CutPrefix(strings.TrimSpace(line), "Default: "); isDefault {
			lines += "\n  type " + h.bare + " = " + r.write(parseType(right), anywhere)
		}
	}
	return lines
}
