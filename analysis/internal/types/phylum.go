package types

import "slices"

// A Phylum is a type that is a set of constructors, which other phyla may have too.
type Phylum struct {
	// Members has the names of its constructors, sorted.
	Members []string
	// Data lists the constructors. The Data of each is that of the least phylum that has it.
	Data *Data
	// Parts has the declared phyla whose intersection this is, or nothing if it is declared itself.
	Parts []Name
	// Family has all the phyla of the module. It is closed under intersection, as far as that is not empty.
	Family *[]*Con
}

// Phylum returns what makes t a phylum, or nil.
func (t *Type) Phylum() *Phylum {
	if t = t.Expand(); t.form == Constant {
		return t.con.Phylum
	}
	return nil
}

// Has reports whether a constructor belongs to the phylum, which may be nil.
func (p *Phylum) Has(constructor *Constructor) bool {
	return p != nil && p.Data.Con.Name.Module == constructor.Name.Module && p.HasAll([]string{constructor.Name.Text})
}

// HasAll reports whether all of some names are among the members.
func (p *Phylum) HasAll(names []string) bool {
	return !slices.ContainsFunc(names, func(name string) bool {
		_, found := slices.BinarySearch(p.Members, name)
		return !found
	})
}

// Common returns the members that two sorted lists share.
func Common(a, b []string) []string {
	return slices.DeleteFunc(slices.Clone(a), func(member string) bool {
		_, found := slices.BinarySearch(b, member)
		return !found
	})
}

// Within reports whether every constructor of p belongs to other.
func (p *Phylum) Within(other *Phylum) bool {
	return p.Data.Con.Name.Module == other.Data.Con.Name.Module && other.HasAll(p.Members)
}

// below returns the phyla of the family that lie within p. The others have no bearing on what p means.
func (p *Phylum) below() []*Con {
	return slices.DeleteFunc(slices.Clone(*p.Family), func(con *Con) bool { return con.Phylum == p || !con.Phylum.Within(p) })
}

// Intersect returns the phylum of the constructors that both have, or nil.
func (p *Phylum) Intersect(other *Phylum) *Con {
	common := Common(p.Members, other.Members)
	for _, con := range *p.Family {
		if slices.Equal(con.Phylum.Members, common) && con.Phylum.Within(other) {
			return con
		}
	}
	return nil
}
