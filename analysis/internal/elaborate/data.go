package elaborate

import (
	"sorrel/analysis/core"
	"sorrel/analysis/internal/scope"
	"sorrel/analysis/internal/types"
	"sorrel/syntax"
)

// typeCon makes all the phyla of a module one type, so the coercions between them do nothing.
func typeCon(con *types.Con) core.TypeCon {
	if con.Phylum != nil {
		return core.TypeCon{Module: con.Name.Module, Name: "{syntax}"}
	}
	return core.TypeCon{Module: con.Name.Module, Name: con.Name.Text}
}

// dataOfType returns the definition of the constructor at the head of a type, or nil if that has no constructors.
func (p *Program) dataOfType(t *types.Type) *types.Data {
	con := t.Con()
	switch {
	case con == nil:
		return nil
	case con.Phylum != nil:
		return con.Phylum.Data
	case con.Family != nil:
		return p.dataInstanceFor(t)
	case con.Name.Module == "":
		if constructor := types.BuiltinConstructor(con.Name.Text); constructor != nil {
			return constructor.Data
		}
		return nil
	}
	if data := p.entity(scope.Types, con.Name).Meaning.Data; len(data.Constructors) > 0 {
		return data
	}
	return nil
}

// family returns the constructors of all the phyla of a module, in the order of their declarations.
func (p *Program) family(phylum *types.Data) (constructors []*types.Constructor) {
	for _, entity := range p.home(p.entity(scope.Values, phylum.Constructors[0].Name)).Scope.Entities() {
		if entity.Kind == scope.Constructor && entity.Meaning.Data.Con.Phylum != nil {
			constructors = append(constructors, entity.Meaning.Constructor)
		}
	}
	return constructors
}

// dataOf returns the core of a data type.
func (p *Program) dataOf(declared *types.Data) *core.Data {
	if declared.Con.Family != nil {
		return p.dataInstanceOf(declared)
	}
	con, constructors := typeCon(declared.Con), declared.Constructors
	if data := p.data[con]; data != nil {
		return data
	}
	data := &core.Data{Con: con}
	if p.data[con] = data; declared.Con.Phylum != nil {
		constructors = p.family(declared)
	} else if name := declared.Con.Name; name.Module != "" {
		if node, ok := p.entity(scope.Types, name).Decl.Node.(*syntax.Data); ok && node.Newtype {
			data.Form = core.Newtype
		}
	}
	e := p.within(nil)
	kinds, _ := declared.Con.Kind.Parameters()
	parameters := types.NewGraph().FreshList(len(kinds))
	data.Parameters, _ = e.bindTypes(parameters)
	for tag, written := range constructors {
		constructor := &core.Constructor{Name: written.Name.Text, Data: data, Tag: tag}
		e.describe(constructor, written, types.Apply(declared.Con.Type(), parameters...))
		data.Constructors = append(data.Constructors, constructor)
	}
	return data
}

func (p *Program) constructorOf(declared *types.Constructor) *core.Constructor {
	for _, constructor := range p.dataOf(declared.Data).Constructors {
		if constructor.Name == declared.Name.Text {
			return constructor
		}
	}
	panic("a data type lacks its constructor " + declared.Name.Text)
}

// fieldTypes returns the types of a constructor's fields, when its data type has these arguments.
func fieldTypes(constructor *types.Constructor, arguments []*types.Type) []*types.Type {
	fields, _ := split(constructor.Scheme.Substitute(constructor.Data.Parameters(arguments)), len(constructor.Fields))
	return fields
}
