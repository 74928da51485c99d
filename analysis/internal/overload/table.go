// Package overload holds instances, and decides predicates with them.
package overload

import (
	"maps"
	"slices"

	"sorrel/analysis/internal/types"
	"sorrel/syntax"
)

// An Instance puts the types of one shape in a class. It is immutable.
type Instance struct {
	Class *types.Class
	// Scheme has the instance's context, and its type as the body.
	Scheme  *types.Scheme
	Module  string
	At      syntax.Location // of the head, or of the class in a `deriving` clause
	Derived bool
}

// Equal reports whether the two instances decide predicates in the same way.
func (i *Instance) Equal(other *Instance) bool {
	return i == other || i.Class.Equal(other.Class) && i.Scheme.Equal(other.Scheme)
}

// Head returns the predicate that the instance gives, with the variables of its scheme.
func (i *Instance) Head() types.Predicate {
	return types.Predicate{Class: i.Class, Type: i.Scheme.Body}
}

// An Environment has the instances that one module can use.
type Environment interface {
	// Instances returns those of a class that may fit a type with this
	// constructor at its head. The head is nil when a variable is there.
	Instances(class *types.Class, head *types.Con) []*Instance
}

// A Table has a module's own instances, and sees those of the modules that it imports.
type Table struct {
	classes  map[types.Name]*classInstances
	imported []*Table // directly or not, each once
}

type classInstances struct {
	all     []*Instance
	byHead  map[types.Name][]*Instance
	generic []*Instance // with a variable at the head
}

// NewTable returns a table with no instances of its own.
func NewTable(imports []*Table) *Table {
	t := &Table{classes: map[types.Name]*classInstances{}}
	seen := map[*Table]bool{}
	add := func(table *Table) {
		if !seen[table] && len(table.classes) > 0 {
			seen[table] = true
			t.imported = append(t.imported, table)
		}
	}
	for _, direct := range imports {
		for _, indirect := range direct.imported {
			add(indirect)
		}
		add(direct)
	}
	return t
}

// Add adds an instance of a class or overload and returns nil, or returns one that it overlaps.
func (t *Table) Add(instance *Instance) (overlapped *Instance) {
	for _, rival := range t.rivals(instance.Class, instance) {
		if overlap(instance, rival) {
			return rival
		}
	}
	t.file(instance.Class, instance)
	return nil
}

// rivals returns the instances of a class that may fit some of the types that one instance does.
func (t *Table) rivals(class *types.Class, instance *Instance) []*Instance {
	if head := instance.Scheme.Body.Con(); head != nil {
		return t.Instances(class, head)
	}
	return t.All(class)
}

func (t *Table) file(class *types.Class, instance *Instance) {
	own, head := t.classes[class.Name], instance.Scheme.Body.Con()
	if own == nil {
		own = &classInstances{byHead: map[types.Name][]*Instance{}}
		t.classes[class.Name] = own
	}
	own.all = append(own.all, instance)
	if head == nil {
		own.generic = append(own.generic, instance)
	} else {
		own.byHead[head.Name] = append(own.byHead[head.Name], instance)
	}
}

func overlap(a, b *Instance) bool {
	g := types.NewGraph()
	_, left := g.Instantiate(a.Scheme)
	_, right := g.Instantiate(b.Scheme)
	return !types.Doubtful(left, right) && g.Unifies(left, right)
}

// Instances implements Environment.
func (t *Table) Instances(class *types.Class, head *types.Con) []*Instance {
	var found []*Instance
	t.each(class, func(instances *classInstances) {
		if head != nil {
			found = join(found, instances.byHead[head.Name])
		}
		found = join(found, instances.generic)
	})
	return found
}

// All returns every instance of a class, the module's own first.
func (t *Table) All(class *types.Class) []*Instance {
	var found []*Instance
	t.each(class, func(instances *classInstances) { found = join(found, instances.all) })
	return found
}

// Own returns the instances that were added to the table itself, in no order.
func (t *Table) Own() []*Instance {
	var own []*Instance
	for _, instances := range t.classes {
		own = append(own, instances.all...)
	}
	return own
}

// Moved returns a copy of the table in which the instances of one piece lie at the same places of another.
func (t *Table) Moved(before, after *syntax.Piece) *Table {
	moved := &Table{classes: maps.Clone(t.classes), imported: t.imported}
	for name, instances := range t.classes {
		i := slices.IndexFunc(instances.all, func(instance *Instance) bool { return instance.At.Piece == before })
		if i < 0 {
			continue
		}
		old, renewed := instances.all[i], *instances.all[i]
		renewed.At.Piece = after
		swap := func(list []*Instance) []*Instance {
			if j := slices.Index(list, old); j >= 0 {
				list = slices.Clone(list)
				list[j] = &renewed
			}
			return list
		}
		copied := &classInstances{swap(instances.all), maps.Clone(instances.byHead), swap(instances.generic)}
		if head := old.Scheme.Body.Con(); head != nil {
			copied.byHead[head.Name] = swap(copied.byHead[head.Name])
		}
		moved.classes[name] = copied
	}
	return moved
}

// HasOrphans reports whether one of the table's own instances has neither its class nor its type from a module.
func (t *Table) HasOrphans(module string) bool {
	for class, instances := range t.classes {
		for _, instance := range instances.all {
			if head := instance.Scheme.Body.Con(); class.Module != module && (head == nil || head.Name.Module != module) {
				return true
			}
		}
	}
	return false
}

func (t *Table) each(class *types.Class, visit func(*classInstances)) {
	if instances := t.classes[class.Name]; instances != nil {
		visit(instances)
	}
	for _, imported := range t.imported {
		if instances := imported.classes[class.Name]; instances != nil {
			visit(instances)
		}
	}
}

// join writes to neither list, and copies only if both have something.
func join(a, b []*Instance) []*Instance {
	if len(a) == 0 {
		return b
	}
	return append(a[:len(a):len(a)], b...)
}
