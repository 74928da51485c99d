package syntax

// Inspect calls visit on node and, if that returns true, on everything inside
// it, each node before its children and the children in source order. It visits
// what several fields or constructors share once, under the last of them.
func Inspect(node Node, visit func(Node) bool) {
	if node == nil || !visit(node) {
		return
	}
	w := walker(visit)
	switch n := node.(type) {
	case Decl:
		w.decl(n)
	case Expr:
		w.expr(n)
	case Pattern:
		w.pattern(n)
	case Type:
		w.typ(n)
	default:
		w.part(n)
	}
}

// PathTo returns the nodes that cover a span, from root inward. Where two neighbours cover it, the later one is taken.
func PathTo(root Node, span Span) (path []Node) {
	Inspect(root, func(node Node) bool {
		if !node.Range().Covers(span) {
			return false
		}
		for len(path) > 0 && !encloses(path[len(path)-1], node) {
			path = path[:len(path)-1]
		}
		path = append(path, node)
		return true
	})
	return path
}

// encloses is false for the label of a pun, which is in the place of its value but is no parent of it.
func encloses(outer, inner Node) bool {
	_, isName := outer.(*Name)
	return !isName && outer.Range().Covers(inner.Range())
}

// A walker visits the children of a node.
type walker func(Node) bool

func (w walker) each(nodes ...Node) { walkAll(w, nodes) }

func walkAll[N Node](w walker, nodes []N) {
	for _, node := range nodes {
		Inspect(node, w)
	}
}

// walkOptional visits a child that may be a nil pointer.
func walkOptional[N interface {
	comparable
	Node
}](w walker, node N) {
	var absent N
	if node != absent {
		Inspect(node, w)
	}
}

// walkChain visits operands with the operators between them.
func walkChain[A, O Node](w walker, operands []A, operators []O) {
	for i, operand := range operands {
		Inspect(operand, w)
		if i < len(operators) {
			Inspect(operators[i], w)
		}
	}
}

// walkHead visits a name and its arguments. An infix name follows the left operand.
func walkHead[N Node](w walker, name *Name, arguments []N) {
	if len(arguments) > 0 && arguments[0].Range().Start < name.Start {
		Inspect(arguments[0], w)
		arguments = arguments[1:]
	}
	Inspect(name, w)
	walkAll(w, arguments)
}

func (w walker) decl(decl Decl) {
	switch n := decl.(type) {
	case *Header:
		w.each(n.Name)
		walkOptional(w, n.Exports)
	case *Import:
		w.each(n.Module)
		walkOptional(w, n.Alias)
		walkOptional(w, n.Items)
	case *Clause:
		walkHead(w, n.Name, n.Parameters)
		w.each(n.Body)
	case *PatternBinding:
		w.each(n.Pattern, n.Body)
	case *Signature:
		walkAll(w, n.Names)
		w.each(n.Type)
	case *Fixity:
		walkAll(w, n.Names)
	case *Data:
		walkAll(w, n.Context)
		w.typeHead(n.Name, n.Parameters, n.ParameterKinds)
		w.dataBody(n)
	case *Synonym:
		w.typeHead(n.Name, n.Parameters, n.ParameterKinds)
		w.each(n.Type)
	case *Class:
		walkAll(w, n.Context)
		w.typeHead(n.Name, n.Parameters, n.ParameterKinds)
		walkAll(w, n.Dependencies)
		walkOptional(w, n.Members)
	case *Instance:
		w.each(n.Head)
		walkOptional(w, n.Members)
	case *Default:
		walkAll(w, n.Types)
	case *KindSignature:
		w.each(n.Name, n.Kind)
	case *RoleAnnotation:
		w.each(n.Name)
	case *Family:
		w.typeHead(n.Name, n.Parameters, n.ParameterKinds)
		w.each(n.Kind)
		walkAll(w, n.Equations)
	case *TypeInstance:
		walkOptional(w, n.Forall)
		w.each(n.Left, n.Right)
	case *DataInstance:
		walkOptional(w, n.Forall)
		walkAll(w, n.Data.Context)
		w.each(n.Head)
		w.dataBody(n.Data)
	case *DefaultSignature:
		walkAll(w, n.Names)
		w.each(n.Type)
	case *StandaloneDeriving:
		w.each(n.Via, n.Head)
	case *PatternSynonym:
		walkHead(w, n.Name, n.Parameters)
		w.each(n.Pattern)
		walkOptional(w, n.Builder)
	case *PatternSignature:
		walkAll(w, n.Names)
		w.each(n.Type)
	case *Complete:
		walkAll(w, n.Constructors)
		walkOptional(w, n.Type)
	case *Coercion:
		w.each(n.Function, n.Type)
	case *Overload:
		w.each(n.Name, n.Type)
	case *OverloadInstance:
		w.each(n.Name, n.Type, n.Body)
	case *Sort:
		walkHead(w, n.Name, n.Supers)
	case *Phylum:
		walkHead(w, n.Name, n.Constructors)
	case *RuleSet:
		walkHead(w, n.Name, n.Rules)
	case *Law:
		walkHead(w, n.Name, n.Parameters)
		w.each(n.Left, n.Right)
	case *BadDecl:
		walkAll(w, n.Types)
		walkAll(w, n.Values)
	}
}

func (w walker) expr(expr Expr) {
	switch n := expr.(type) {
	case *Reference:
		w.each(n.Name)
	case *Application:
		w.each(n.Function)
		walkAll(w, n.Arguments)
	case *TypeArgument:
		w.each(n.Type)
	case *Infix:
		walkChain(w, n.Operands, n.Operators)
	case *Negation:
		w.each(n.Operand)
	case *Section:
		w.each(n.Left, n.Operator, n.Right)
	case *Paren:
		w.each(n.Inner)
	case *Tuple:
		walkAll(w, n.Elements)
	case *List:
		walkAll(w, n.Elements)
	case *Sequence:
		w.each(n.From, n.Then, n.Limit)
	case *Comprehension:
		w.each(n.Element)
		walkAll(w, n.Qualifiers)
	case *Lambda:
		walkAll(w, n.Parameters)
		w.each(n.Body)
	case *Let:
		w.each(n.Block, n.Body)
	case *If:
		w.each(n.Condition, n.Then, n.Else)
	case *MultiIf:
		walkAll(w, n.Branches)
	case *Case:
		w.each(n.Scrutinee)
		walkAll(w, n.Alternatives)
	case *Do:
		walkAll(w, n.Statements)
	case *Record:
		w.each(n.Subject)
		walkAll(w, n.Fields)
		walkOptional(w, n.Wildcard)
	case *Annotated:
		w.each(n.Inner, n.Type)
	case *Row:
		walkAll(w, n.Fields)
		w.each(n.Rest)
	case *Selector:
		w.each(n.Label)
	}
}

func (w walker) pattern(pattern Pattern) {
	switch n := pattern.(type) {
	case *VariablePattern:
		w.each(n.Name, n.Inner)
	case *ConstructorPattern:
		walkHead(w, n.Name, n.Arguments)
	case *InfixPattern:
		walkChain(w, n.Operands, n.Operators)
	case *RecordPattern:
		walkHead(w, n.Name, n.Fields)
		walkOptional(w, n.Wildcard)
	case *SuccessorPattern:
		w.each(n.Variable, n.Amount)
	case *ViewPattern:
		w.each(n.View, n.Inner)
	case *AnnotatedPattern:
		w.each(n.Inner, n.Type)
	case *RowPattern:
		walkAll(w, n.Fields)
		w.each(n.Rest)
	case *TuplePattern:
		walkAll(w, n.Elements)
	case *ListPattern:
		walkAll(w, n.Elements)
	case *ParenPattern:
		w.each(n.Inner)
	case *LazyPattern:
		w.each(n.Inner)
	case *BangPattern:
		w.each(n.Inner)
	}
}

func (w walker) typ(typ Type) {
	switch n := typ.(type) {
	case *NamedType:
		w.each(n.Name)
	case *AppliedType:
		w.each(n.Head)
		walkAll(w, n.Arguments)
	case *InfixType:
		walkChain(w, n.Operands, n.Operators)
	case *KindedType:
		w.each(n.Type, n.Kind)
	case *QualifiedType:
		walkOptional(w, n.Forall)
		walkAll(w, n.Context)
		w.each(n.Type)
	case *FunctionType:
		w.each(n.Parameter, n.Result)
	case *ListType:
		w.each(n.Element)
	case *RowType:
		walkAll(w, n.Fields)
		w.each(n.Rest)
	case *LabelledType:
		w.each(n.Name, n.Type)
	case *Lacks:
		w.each(n.Row, n.Label)
	case *Intersection:
		walkAll(w, n.Parts)
	case *TupleType:
		walkAll(w, n.Elements)
	}
}

// part visits the children of the nodes that belong to none of the four families.
func (w walker) part(part Node) {
	switch n := part.(type) {
	case *ItemList:
		walkAll(w, n.Items)
	case *Item:
		walkHead(w, n.Name, n.Members)
	case *Constructor:
		w.constructor(n)
	case *Field:
		walkOptional(w, n.Label)
		w.each(n.Type)
	case *Forall:
		walkAll(w, n.Binders)
	case *TypeBinder:
		w.each(n.Name, n.Kind)
	case *DerivingClause:
		walkAll(w, n.Classes)
		w.each(n.Via)
	case *Dependency:
		walkAll(w, n.Determining)
		walkAll(w, n.Determined)
	case *Body:
		walkAll(w, n.Branches)
		walkOptional(w, n.Where)
	case *Branch:
		walkAll(w, n.Guards)
		w.each(n.Result)
	case *Block:
		walkAll(w, n.Decls)
	case *Alternative:
		w.each(n.Pattern, n.Body)
	case *FieldValue:
		w.each(n.Label, n.Value)
	case *FieldPattern:
		w.each(n.Label, n.Pattern)
	case *Rule:
		w.each(n.Conclusion)
		walkAll(w, n.Premises)
	case *Sequent:
		walkOptional(w, n.Label)
		walkAll(w, n.Left)
		walkAll(w, n.Right)
	case *BindStatement:
		w.each(n.Pattern, n.Source)
	case *LetStatement:
		w.each(n.Block)
	case *ExprStatement:
		w.each(n.Expr)
	}
}

// typeHead visits the name that a declaration gives to a type, and its parameters with their kinds.
func (w walker) typeHead(name *Name, parameters []*Name, kinds []Type) {
	if kinds == nil {
		walkHead(w, name, parameters)
		return
	}
	for i, parameter := range parameters {
		if name != nil && name.Start < parameter.Start {
			w.each(name)
			name = nil
		}
		w.each(parameter, kinds[i])
	}
}

func (w walker) dataBody(data *Data) {
	w.each(data.Kind)
	for i, c := range data.Constructors {
		if c.Result == nil || i+1 == len(data.Constructors) || data.Constructors[i+1].Result != c.Result {
			w.each(c)
		} else if w(c) {
			w.each(c.Name)
		}
	}
	if data.Derivings == nil {
		walkAll(w, data.Deriving)
	}
	walkAll(w, data.Derivings)
}

func (w walker) constructor(c *Constructor) {
	if c.Result != nil {
		w.each(c.Name)
	}
	walkOptional(w, c.Forall)
	walkAll(w, c.Context)
	switch {
	case c.Result != nil:
		w.fields(c.Fields)
		w.each(c.Result)
	case c.Infix:
		walkHead(w, c.Name, c.Fields)
	default:
		w.each(c.Name)
		w.fields(c.Fields)
	}
}

func (w walker) fields(fields []*Field) {
	for i, field := range fields {
		if i+1 == len(fields) || fields[i+1].Type != field.Type {
			w.each(field)
		} else if w(field) {
			w.each(field.Label)
		}
	}
}
