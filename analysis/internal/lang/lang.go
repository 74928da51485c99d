// Package lang says which language a module is written in: the extensions that it turns on, and what Sorrel makes of each.
package lang

import (
	"slices"

	"sorrel/syntax"
)

// Defaults are what a project file says of its modules. The zero value is GHC2021.
type Defaults struct {
	Edition    string
	Extensions []string
}

// Equal reports whether two defaults say the same.
func (d Defaults) Equal(other Defaults) bool {
	return d.Edition == other.Edition && slices.Equal(d.Extensions, other.Extensions)
}

// A Language is the extensions of one module.
type Language struct {
	Set
	// IsUnstated is set if neither an edition nor ScopedTypeVariables is named.
	IsUnstated bool
	// Unknown has the names in its pragmas that no GHC knows.
	Unknown []syntax.Extension
}

// Of returns the language of a file. The last edition that is named comes first, wherever
// it stands. Of two other names that contradict each other, the later one counts.
func Of(file *syntax.File, defaults Defaults) Language {
	names := slices.Clip(defaults.Extensions)
	l := Language{Set: ghc2021}
	for _, extension := range file.Extensions {
		names = append(names, extension.Name)
		if !IsKnown(extension.Name) {
			l.Unknown = append(l.Unknown, extension)
		}
	}
	if edition, found := editions[defaults.Edition]; found {
		l.Set = edition
	}
	for _, name := range names {
		if edition, found := editions[name]; found {
			l.Set = edition
		}
	}
	l.IsUnstated = defaults.Edition == "" && !slices.ContainsFunc(names, IsEdition) && !slices.Contains(names, "ScopedTypeVariables")
	for _, name := range names {
		l.Set = l.switching(name)
	}
	return l
}

// alsoAllowedBy has the forms that other extensions than the one in their Use allow too.
var alsoAllowedBy = map[string][]Extension{
	syntax.EqualityForm:    {GADTs, TypeOperators},
	syntax.ExistentialForm: {GADTs},
}

// Missing returns, for each extension that some forms need and that is off, the first of those forms.
func (s Set) Missing(uses []syntax.Use) (missing []syntax.Use) {
	for _, use := range uses {
		needed, _, _ := Lookup(use.Extension)
		if s.Has(needed) || slices.ContainsFunc(alsoAllowedBy[use.Form], s.Has) {
			continue
		}
		switch i := slices.IndexFunc(missing, func(other syntax.Use) bool { return other.Extension == use.Extension }); {
		case i < 0:
			missing = append(missing, use)
		case use.Start < missing[i].Start:
			missing[i] = use
		}
	}
	return withoutImplied(missing)
}

// withoutImplied drops the uses that the extension of another would allow too.
func withoutImplied(missing []syntax.Use) []syntax.Use {
	if len(missing) < 2 {
		return missing
	}
	return slices.DeleteFunc(slices.Clone(missing), func(use syntax.Use) bool {
		needed, _, _ := Lookup(use.Extension)
		return slices.ContainsFunc(missing, func(other syntax.Use) bool {
			return other.Extension != use.Extension && Set{}.switching(other.Extension).Has(needed)
		})
	})
}

// Ignored returns the names of the switches that Sorrel does not heed, and whose effect has no form to point at.
func (s Set) Ignored() (names []string) {
	for _, e := range []Extension{AlternativeLayoutRule, DeepSubsumption} {
		if s.Has(e) {
			names = append(names, e.String())
		}
	}
	for _, e := range []Extension{FieldSelectors, ListTuplePuns, StarIsType} {
		if !s.Has(e) {
			names = append(names, "No"+e.String())
		}
	}
	return names
}
