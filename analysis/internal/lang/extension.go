package lang

import (
	"maps"
	"slices"
	"strings"
	"sync"
)

// An Extension is one of GHC's.
type Extension uint8

type description struct {
	name, summary string
	supported     bool
}

var descriptions []description

func supported(name, summary string) Extension { return define(description{name, summary, true}) }

func unsupported(name, summary string) Extension { return define(description{name, summary, false}) }

func define(d description) Extension {
	descriptions = append(descriptions, d)
	return Extension(len(descriptions) - 1)
}

func (e Extension) String() string { return descriptions[e].name }

var byName = sync.OnceValue(func() map[string]Extension {
	all := maps.Clone(synonyms)
	for e, d := range descriptions {
		all[d.name] = Extension(e)
	}
	return all
})

// Lookup returns the extension that a name turns on, or with `No` before it turns off.
func Lookup(name string) (e Extension, on, found bool) {
	if e, found = byName()[name]; found {
		return e, true, true
	}
	positive, _ := strings.CutPrefix(name, "No")
	e, found = byName()[positive]
	return e, false, found && e.hasNegation()
}

func (e Extension) hasNegation() bool { return e != Safe && e != Trustworthy && e != Unsafe }

// IsEdition reports whether a name is that of an edition, such as GHC2021.
func IsEdition(name string) bool {
	_, found := editions[name]
	return found
}

// IsKnown reports whether a name may stand in a LANGUAGE pragma.
func IsKnown(name string) bool {
	_, _, found := Lookup(name)
	return found || IsEdition(name) || slices.Contains(obsolete, strings.TrimPrefix(name, "No"))
}

// Known returns the names that may stand in a LANGUAGE pragma, but for the obsolete ones.
var Known = sync.OnceValue(func() []string {
	names := slices.Collect(maps.Keys(editions))
	for name, e := range byName() {
		names = append(names, name)
		if e.hasNegation() {
			names = append(names, "No"+name)
		}
	}
	slices.Sort(names)
	return names
})

// A Set is some extensions. Sets can be compared.
type Set [3]uint64

// Has reports whether an extension is on.
func (s Set) Has(e Extension) bool { return s[e/64]&(1<<(e%64)) != 0 }

func (s Set) with(extensions ...Extension) Set {
	for _, e := range extensions {
		s[e/64] |= 1 << (e % 64)
	}
	return s
}

func (s Set) without(e Extension) Set {
	s[e/64] &^= 1 << (e % 64)
	return s
}

// enabling returns s with an extension and all that it implies.
func (s Set) enabling(e Extension) Set {
	for _, other := range implied[e] {
		s = s.enabling(other)
	}
	if other, found := excluded[e]; found {
		s = s.without(other)
	}
	return s.with(e)
}

// switching returns s as a name in a pragma leaves it.
func (s Set) switching(name string) Set {
	switch e, on, found := Lookup(name); {
	case !found:
		return s
	case on:
		return s.enabling(e)
	default:
		return s.without(e)
	}
}
