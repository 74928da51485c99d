package types

// This file describes frozen types to an archive. It leaves out phyla, of which the library has none.

import (
	"slices"

	"sorrel/analysis/internal/archive"
)

// ArchiveName describes a name.
func ArchiveName(s *archive.Stream, name *Name) {
	s.String(&name.Module)
	s.String(&name.Text)
}

func archiveType(s *archive.Stream, pointer **Type) {
	const absent = -1
	t, form := *pointer, absent
	if t != nil {
		t = t.Resolve()
		form = int(t.form)
	}
	switch form = s.Tag(form); form {
	case absent:
	case int(Unknowable):
		t = Unknown
	case int(Constant):
		var con *Con
		if t != nil {
			con = t.con
		}
		ArchiveCon(s, &con)
		t = con.Type()
	default:
		archive.Pointer(s, &t, func(s *archive.Stream, t *Type) { t.archive(s, Form(form)) })
	}
	if s.IsReading() {
		*pointer = t
	}
}

func (t *Type) archive(s *archive.Stream, form Form) {
	if s.IsReading() {
		t.form = form
	}
	s.Bool(&t.generic)
	s.Bool(&t.higherRank)
	s.Bool(&t.calls)
	if t.generic {
		archive.Number(s, &t.slot)
	}
	switch form {
	case Quantified:
		archive.Number(s, &t.mark)
		s.Bool(&t.inferred)
		archive.Pointer(s, &t.name, (*archive.Stream).String)
	case Alias:
		ArchiveCon(s, &t.con)
		archiveType(s, &t.left)
	case Application:
		archiveType(s, &t.left)
		archiveType(s, &t.right)
	default:
		panic("a type that is not frozen cannot be saved")
	}
}

// ArchiveCon describes a type constructor, which may be nil. One that belongs to no module exists once, and is found by its name.
func ArchiveCon(s *archive.Stream, pointer **Con) {
	if !s.Flag(*pointer != nil && (*pointer).Name.Module == "") {
		archive.Pointer(s, pointer, archiveDeclaredCon)
		return
	}
	var text, label string
	if !s.IsReading() {
		text, label = (*pointer).Name.Text, (*pointer).label
	}
	s.String(&text)
	s.String(&label)
	if s.IsReading() {
		*pointer = conOfNoModule(text, label)
	}
}

func conOfNoModule(text, label string) *Con {
	for _, con := range []*Con{Star.con, RowKind.con, EmptyRow.con, RecordCon} {
		if con.Name.Text == text {
			return con
		}
	}
	if text == Equality.Name.Text {
		return Equality.Type().con
	}
	if label != "" {
		return Extend([]RowField{{label, Star}}, EmptyRow).Con()
	}
	return BuiltinCon(text)
}

func archiveDeclaredCon(s *archive.Stream, con *Con) {
	if con.Phylum != nil {
		panic("a phylum cannot be saved")
	}
	if s.IsReading() {
		con.node = Type{form: Constant, con: con}
	}
	ArchiveName(s, &con.Name)
	archiveType(s, &con.Kind)
	archive.List(s, &con.usages, archive.Number)
	ArchiveScheme(s, &con.GeneralKind)
	s.Bool(&con.node.higherRank)
	archive.Pointer(s, &con.Polytype, func(s *archive.Stream, polytype *Polytype) {
		archive.Number(s, &polytype.Holes)
		ArchiveScheme(s, &polytype.Scheme)
	})
	s.Bool(&con.node.calls)
	ArchiveClass(s, &con.Class)
	archive.Pointer(s, &con.Family, func(s *archive.Stream, family *Family) {
		archive.Number(s, &family.Arity)
		s.Bool(&family.IsData)
		s.Bool(&family.IsClosed)
		s.Bool(&family.IsAssociated)
		ArchiveClass(s, &family.Class)
		archive.List(s, &family.Equations, ArchiveScheme)
	})
	archive.Pointer(s, &con.Synonym, func(s *archive.Stream, synonym *Synonym) {
		archive.Number(s, &synonym.Arity)
		s.Bool(&synonym.Regular)
		ArchiveScheme(s, &synonym.Body)
	})
}

// ArchiveScheme describes a scheme, which may be nil.
func ArchiveScheme(s *archive.Stream, pointer **Scheme) {
	archive.Pointer(s, pointer, func(s *archive.Stream, scheme *Scheme) {
		archive.Number(s, &scheme.slots)
		archive.List(s, &scheme.Quantifiers, func(s *archive.Stream, quantifier *Quantifier) {
			archiveType(s, &quantifier.Type)
			s.Bool(&quantifier.higher)
		})
		archive.List(s, &scheme.Context, func(s *archive.Stream, predicate *Predicate) {
			ArchiveClass(s, &predicate.Class)
			archiveType(s, &predicate.Type)
		})
		archiveType(s, &scheme.Body)
	})
}

// ArchiveClass describes a class, which may be nil.
func ArchiveClass(s *archive.Stream, pointer **Class) {
	texts := func(s *archive.Stream, list *[]string) { archive.List(s, list, (*archive.Stream).String) }
	if i := s.Tag(slices.Index(builtinClasses, *pointer)); i >= 0 {
		if s.IsReading() {
			*pointer = builtinClasses[i]
		}
		return
	}
	archive.Pointer(s, pointer, func(s *archive.Stream, class *Class) {
		ArchiveName(s, &class.Name)
		archive.Number(s, &class.Flavor)
		archiveType(s, &class.Kind)
		ArchiveScheme(s, &class.GeneralKind)
		archive.List(s, &class.Supers, ArchiveClass)
		archive.Number(s, &class.extraParameters)
		ArchiveScheme(s, &class.Context)
		texts(s, &class.Methods)
		for _, method := range class.Methods {
			scheme := class.Defaults[method]
			ArchiveScheme(s, &scheme)
			if scheme != nil && s.IsReading() {
				class.SetDefault(method, scheme)
			}
		}
		archive.List(s, &class.Families, func(s *archive.Stream, associated *Associated) {
			ArchiveCon(s, &associated.Con)
			archive.List(s, &associated.Parameters, archive.Number)
			ArchiveScheme(s, &associated.Default)
		})
		archive.List(s, &class.Minimal, texts)
		ArchiveScheme(s, &class.Signature)
		archive.List(s, &class.Dependencies, func(s *archive.Stream, dependency *Dependency) {
			archive.List(s, &dependency.From, archive.Number)
			archive.List(s, &dependency.To, archive.Number)
		})
	})
}

// ArchiveData describes the definition of a data type, which may be nil.
func ArchiveData(s *archive.Stream, pointer **Data) {
	archive.Pointer(s, pointer, func(s *archive.Stream, data *Data) {
		ArchiveCon(s, &data.Con)
		archive.List(s, &data.Constructors, ArchiveConstructor)
		s.Bool(&data.IsNewtype)
	})
}

// ArchiveConstructor describes a constructor, which may be nil.
func ArchiveConstructor(s *archive.Stream, pointer **Constructor) {
	archive.Pointer(s, pointer, func(s *archive.Stream, constructor *Constructor) {
		ArchiveName(s, &constructor.Name)
		ArchiveScheme(s, &constructor.Scheme)
		archive.List(s, &constructor.Fields, func(s *archive.Stream, field *Field) {
			s.String(&field.Label)
			s.Bool(&field.Strict)
		})
		s.Bool(&constructor.Infix)
		archive.Number(s, &constructor.Existentials)
		archive.Number(s, &constructor.Provided)
		s.Bool(&constructor.Refines)
		ArchiveData(s, &constructor.Data)
	})
}
