package complete

// This file completes imports and export lists.

import (
	"context"
	"slices"
	"strings"

	"sorrel/analysis/ide/internal/answer"
	"sorrel/analysis/internal/scope"
	"sorrel/syntax"
)

func (c *completer) inImport(ctx context.Context) {
	words := slices.DeleteFunc(slices.Clone(c.typed.before[1:]), func(word string) bool { return word == "qualified" })
	switch {
	case len(words) == 0:
		if c.typed.last() == "import" {
			c.addKeywords("qualified")
		}
		c.addModules()
	case c.typed.opener() >= 0:
		end := slices.IndexFunc(words, func(word string) bool { return word != "." && !isCapitalized(word) })
		if exports := c.exportsOf(ctx, strings.Join(words[:max(end, 0)], "")); exports != nil {
			c.addItems(exports.Entities(), inImports)
		}
	case isCapitalized(c.typed.last()) || c.typed.last() == "qualified":
		for _, word := range []string{"as", "hiding", "qualified"} {
			if !slices.Contains(c.typed.before, word) {
				c.addKeywords(word)
			}
		}
	}
}

// addModules takes the qualifier as part of the name.
func (c *completer) addModules() {
	c.typed.Start, c.typed.qualifier = c.typed.whole.Start, ""
	c.typed.text = c.TextOf(c.typed.Span)
	own, public := c.ImportableNames()
	for _, name := range own {
		c.add(name, answer.Module, inModule)
	}
	for _, name := range public {
		c.add(name, answer.Module, inImports)
	}
}

// exportsOf returns nil if the document cannot import a module. Its import may be too broken to count.
func (c *completer) exportsOf(ctx context.Context, module string) *scope.Exports {
	for _, imported := range c.Module.Imports {
		if imported.Name == module && imported.Interface != nil {
			return imported.Interface.Exports
		}
	}
	for other := range c.ProjectModules(ctx, module) {
		if other.Name == module {
			return other.Exports
		}
	}
	if public := c.Project.Snapshot.Provided(c.Module.Path, module); public != nil {
		return public.Exports
	}
	return nil
}

func (c *completer) inExports() {
	switch {
	case c.typed.opener() < 0:
		if len(c.typed.before) > 1 {
			c.addKeywords("where")
		}
	case c.typed.last() == "module":
		for _, imported := range c.Module.Scope.Imports {
			c.add(imported.Qualifier, answer.Module, inImports)
		}
	default:
		c.addItems(c.Module.Scope.Entities(), inModule)
	}
}

// addItems adds those of some entities that the list of an import or a header does not have yet.
func (c *completer) addItems(entities []*scope.Entity, distance distance) {
	parent, listed := "", c.typed.before[slices.Index(c.typed.before, "(")+1:]
	if opener := c.typed.opener(); opener > len(c.typed.before)-len(listed) && isCapitalized(c.typed.before[opener-1]) {
		parent, listed = c.typed.before[opener-1], c.typed.before[opener:]
	}
	for _, entity := range entities {
		isMember := entity.Parent != nil && entity.Parent.Name.Text == parent
		if slices.Contains(listed, entity.Name.Text) || !isMember && (parent != "" || entity.Kind == scope.Constructor) {
			continue
		}
		if entity.Kind == scope.PatternSynonym && !isMember && c.typed.last() != "pattern" {
			if added := c.add("pattern "+syntax.PrefixForm(entity.Name.Text), answer.Constructor, distance); added != nil {
				added.entity = entity
			}
		} else if c.typed.operator {
			c.addEntity(entity, distance)
		} else if added := c.add(syntax.PrefixForm(entity.Name.Text), answer.Variable, distance); added != nil {
			added.entity = entity
		}
	}
}
