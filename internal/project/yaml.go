package project

// This file reads values from a YAML file, and complains of those that have the wrong shape.

import (
	"errors"
	"iter"
	"strings"

	"go.yaml.in/yaml/v4"

	"sorrel/analysis/ide"
	"sorrel/syntax"
)

const (
	// mostRepairs is how many faulty lines are left out in the hope of reading the rest.
	mostRepairs = 8
	// mostSteps bounds the values that are visited, which aliases can multiply.
	mostSteps = 100_000
)

type yamlReader struct {
	file  *File
	lines *syntax.Lines
	steps int
}

// parseYAML returns a nil root if the file is empty, or too broken to read.
func parseYAML(file *File) (r *yamlReader, root *yaml.Node) {
	r = &yamlReader{file: file, lines: syntax.NewLines(file.Text)}
	lines := strings.Split(strings.ToValidUTF8(file.Text, "?"), "\n")
	for range mostRepairs {
		var document yaml.Node
		err := yaml.Unmarshal([]byte(strings.Join(lines, "\n")), &document)
		if err == nil && len(document.Content) == 0 {
			break
		}
		if err == nil {
			return r, document.Content[0]
		}
		line, message := faultOf(err)
		line = min(max(line, 1), len(lines))
		for line > 1 && strings.TrimSpace(lines[line-1]) == "" {
			line--
		}
		file.fail(r.restOfLine(line, 1).trimmed().span(), "this is not valid YAML: %s", message)
		lines[line-1] = ""
	}
	return r, nil
}

// faultOf returns the line to blame, which for a bracket, a quote or a key that is left open is the one where it starts.
func faultOf(err error) (line int, message string) {
	fault, ok := errors.AsType[*yaml.LoadError](err)
	if !ok {
		return 1, err.Error()
	}
	for _, construct := range []string{"flow", "quoted", "simple key"} {
		if strings.Contains(fault.ContextMsg, construct) && fault.ContextMark.Line > 0 {
			return fault.ContextMark.Line, fault.Message
		}
	}
	return fault.Mark.Line, fault.Message
}

// restOfLine counts from 1, as YAML does.
func (r *yamlReader) restOfLine(line, column int) word {
	start, _ := r.lines.Offset(syntax.Position{Line: max(line-1, 0), Column: max(column-1, 0)}, syntax.CodePoints)
	text, _, _ := strings.Cut(r.file.Text[start:], "\n")
	return word{text, start}
}

func (r *yamlReader) spanOf(n *yaml.Node) syntax.Span {
	return r.restOfLine(n.Line, n.Column).trimmed().span()
}

// follow returns what an alias stands for. It returns nil for a value that is absent, null or out of reach.
func (r *yamlReader) follow(n *yaml.Node) *yaml.Node {
	if n != nil && n.Kind == yaml.AliasNode {
		n = n.Alias
	}
	r.steps++
	switch {
	case n == nil || n.Tag == "!!null":
		return nil
	case r.steps > mostSteps:
		r.file.fail(r.spanOf(n), "the aliases in this file stand for too many values")
		return nil
	case n.Tag == "!include":
		r.skip(n, "`!include`")
		return nil
	}
	return n
}

func (r *yamlReader) skip(n *yaml.Node, what string) {
	r.file.add(ide.Diagnostic{
		Span: r.spanOf(n), Severity: ide.Warning, Code: "unsupported", Message: "Sorrel does not follow " + what,
		Notes: []string{"It reads the cabal file instead, once stack or hpack has written one."},
	})
}

// pairs yields the keys and values of a mapping, those that `<<` merges into it first.
func (r *yamlReader) pairs(n *yaml.Node) iter.Seq2[string, *yaml.Node] {
	var keys []string
	values := map[string]*yaml.Node{}
	var collect func(n *yaml.Node)
	collect = func(n *yaml.Node) {
		if n = r.follow(n); n == nil {
			return
		}
		if n.Kind != yaml.MappingNode {
			r.file.fail(r.spanOf(n), "expected fields here, as in `name: value`")
			return
		}
		r.steps += len(n.Content)
		for i := 0; i+1 < len(n.Content); i += 2 {
			if n.Content[i].Value == "<<" {
				for _, merged := range r.list(n.Content[i+1]) {
					collect(merged)
				}
			}
		}
		for i := 0; i+1 < len(n.Content); i += 2 {
			key := n.Content[i].Value
			if values[key] == nil && key != "<<" {
				keys = append(keys, key)
			}
			values[key] = n.Content[i+1]
		}
	}
	collect(n)
	return func(yield func(string, *yaml.Node) bool) {
		for _, key := range keys {
			if !yield(key, values[key]) {
				return
			}
		}
	}
}

// list takes a single value for a list of one.
func (r *yamlReader) list(n *yaml.Node) (items []*yaml.Node) {
	if n = r.follow(n); n == nil {
		return nil
	}
	if n.Kind != yaml.SequenceNode {
		return []*yaml.Node{n}
	}
	for _, item := range n.Content {
		if item = r.follow(item); item != nil {
			items = append(items, item)
		}
	}
	return items
}

// text returns a scalar. Its place is exact if the file spells it plainly.
func (r *yamlReader) text(n *yaml.Node) word {
	if n = r.follow(n); n == nil {
		return word{}
	}
	if n.Kind != yaml.ScalarNode {
		r.file.fail(r.spanOf(n), "expected a plain value here, not a list or fields")
		return word{}
	}
	line := r.restOfLine(n.Line, n.Column)
	return word{n.Value, line.start + max(strings.Index(line.text, n.Value), 0)}
}

func (r *yamlReader) texts(n *yaml.Node) (words []word) {
	for _, item := range r.list(n) {
		if text := r.text(item); text.text != "" {
			words = append(words, text)
		}
	}
	return words
}

func (r *yamlReader) isTrue(n *yaml.Node) bool {
	switch strings.ToLower(r.text(n).text) {
	case "true", "yes", "on":
		return true
	}
	return false
}
