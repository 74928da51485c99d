// Package showiface translates what `ghc --show-iface` prints into a digest.
//
// That output has no specification. So whatever is not understood is left out, or becomes an unknown type, name by name.
package showiface

import (
	"errors"
	"strings"
	"unicode"

	"sorrel/internal/digest"
	"sorrel/internal/lazy"
)

// Flags make GHC print each declaration whole on its lines, with the order of its type variables.
var Flags = []string{"-dppr-cols=1000000", "-dsuppress-unfoldings", "-fprint-explicit-foralls"}

type reader struct {
	module       string
	built        digest.Builder
	fixities     map[string]string
	declarations []digest.Declaration
	// typings has the types of the dictionaries of instances and of the axioms of families, by their names.
	typings map[string]string
}

var (
	headerLine   = lazy.Regexp(`(?m)^interface (\S+)`)
	hashLine     = lazy.Regexp(`^[0-9a-f]{32}$`)
	fixityItem   = lazy.Regexp(`(infix[lr]? -?\d) (\S+?)(?:, |$)`)
	instanceLine = lazy.Regexp(`^(family )?instance ((?:\[[a-z ]+\] )*)(\S+) \[(.*)\] = (\S+)$`)
)

// Read returns the digest of the module alone: its exports, and what it declares itself.
func Read(output string) (digest.Digest, error) {
	output = strings.ReplaceAll(strings.NewReplacer("\r", "", "\t", " ", "\v", " ").Replace(output), "`", "'")
	header := headerLine().FindStringSubmatch(output)
	_, body, hasExports := strings.Cut(output, "\nexports:")
	if header == nil || !hasExports {
		return digest.Digest{}, errors.New("what it prints for an interface is in an unfamiliar form")
	}
	r := &reader{module: header[1], fixities: map[string]string{}, typings: map[string]string{}}
	body, _, _ = strings.Cut(body, "\ntrusted: ") // the documentation follows, which may hold anything
	for _, paragraph := range paragraphs("exports:" + body) {
		r.paragraph(paragraph[0], paragraph[1:])
	}
	isMember := map[digest.Key]bool{}
	for _, d := range r.declarations {
		isMember[d.Key] = isMember[d.Key] || d.Parent != ""
	}
	for _, d := range r.declarations {
		if d.Parent != "" || !isMember[d.Key] { // a field is listed as a function too
			d.Fixity = r.fixities[d.Origin.Text()]
			r.built.AddDeclaration(d)
		}
	}
	return digest.Digest{Table: r.built.Table()}, nil
}

// paragraphs groups each line that is not indented with those that follow it.
func paragraphs(text string) (all [][]string) {
	for line := range strings.SplitSeq(text, "\n") {
		switch {
		case strings.TrimSpace(line) == "":
		case line[0] == ' ':
			all[len(all)-1] = append(all[len(all)-1], line)
		default:
			all = append(all, []string{line})
		}
	}
	return all
}

func (r *reader) paragraph(first string, rest []string) {
	switch keyword, items, _ := strings.Cut(first, " "); {
	case keyword == "exports:":
		for _, line := range rest {
			r.export(strings.TrimSpace(line))
		}
	case keyword == "orphans:":
		for module := range strings.FieldsSeq(items) {
			r.built.AddOrphan(module[strings.LastIndex(module, ":")+1:])
		}
	case keyword == "fixities":
		for _, match := range fixityItem().FindAllStringSubmatch(items, -1) {
			r.fixities[match[2]] = match[1]
		}
	case hashLine().MatchString(first):
		r.declaration(rest)
	case keyword == "instance" || keyword == "family":
		if match := instanceLine().FindStringSubmatch(first); match != nil {
			r.instance(match[1] != "", match[2], match[3], match[4], r.typings[match[5]])
		}
	}
}

// export reads `name`, `Parent{members}`, or `Parent|{members}` for members without their parent.
func (r *reader) export(item string) {
	name, members, hasMembers := strings.Cut(strings.TrimSuffix(item, "}"), "{")
	isWithheld := false
	if hasMembers {
		name, isWithheld = strings.CutSuffix(name, "|")
	}
	parent := r.originOf(name)
	if !isWithheld {
		r.built.AddExport(digest.Export{Key: digest.Key{IsType: hasMembers || isCapital(name), Origin: parent}})
	}
	for member := range strings.FieldsSeq(members) {
		origin := digest.Origin(member)
		if origin.Module() == "" { // the label of a field never has its module
			origin = digest.Origin(parent.Module() + "." + member)
		}
		r.built.AddExport(digest.Export{Key: digest.Key{Origin: origin}, Parent: parent})
	}
}

// isCapital reports whether a name looks like a type's. An export does not show its namespace, so its declaration has the last word.
func isCapital(name string) bool { return unicode.IsUpper(initialOf(name)) || initialOf(name) == ':' }

var overlapPragmas = map[string]string{
	"[overlappable]": "{-# OVERLAPPABLE #-} ", "[overlapping]": "{-# OVERLAPPING #-} ",
	"[overlap ok]": "{-# OVERLAPS #-} ", "[incoherent]": "{-# INCOHERENT #-} ",
}

// instance takes the constructors at the heads of its arguments, and the type of its dictionary or axiom.
func (r *reader) instance(isFamily bool, flags, class, heads, typing string) {
	i := digest.Instance{Class: r.originOf(strings.Trim(class, "()")), Module: r.module}
	left, right, _ := strings.Cut(typing, " = ")
	t := parseType(left)
	_, arguments := t.unwrapped().spine()
	if head := lastHead(heads); !isFamily && len(arguments) == 1 && head != "." {
		i.Head = r.originOf(head)
	}
	switch {
	case isFamily && strings.Contains(right, "R:"): // of a data family, whose constructors are left unknown
		return
	case isFamily && isGHCs(string(i.Class), "Rep", "Rep1"):
		i.Text = "type instance " + r.write(t.unwrapped(), anywhere) + " = " + digest.Unknown.Quoted()
	case isFamily:
		i.Text = "type instance " + r.write(t.unwrapped(), anywhere) + " = " + r.write(parseType(right), anywhere)
	default:
		for t.form == quantified {
			t = t.last()
		}
		i.Text = "instance "
		for flag, pragma := range overlapPragmas {
			if strings.HasPrefix(flags, flag) || strings.HasPrefix(flags, "[orphan] "+flag) {
				i.Text += pragma
			}
		}
		i.Text += r.write(t, anywhere)
	}
	r.built.AddInstance(i)
}

// lastHead reads `., T` or `.], [T`. Any heads before the last are those of kinds.
func lastHead(heads string) string {
	if i := strings.LastIndex(heads, "], ["); i >= 0 {
		heads = heads[i+len("], ["):]
	}
	return heads[strings.LastIndex(heads, " ")+1:]
}
