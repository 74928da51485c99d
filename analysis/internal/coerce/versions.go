package coerce

// This file tells whether some work would come out the same under another order.

import (
	"maps"
	"slices"

	"sorrel/analysis/internal/types"
)

// A Question is something that work may ask of an order about a type constructor.
type Question struct {
	About  types.Name
	Aspect Aspect
}

// An Aspect is how much of the order a Question takes in.
type Aspect uint8

const (
	place        Aspect = iota // its map function, or the steps among the types that are joined to it, but for twigs
	isTop                      // whether no type is above it
	surroundings               // all the types that are joined to it
)

// A Twig is a base type that came or went, and that hangs on the unchanged steps by a single type, its anchor.
//
// Whatever solves some constraints with a twig solves them with the anchor in its place too, and no worse: a least type
// is never a twig above its anchor, nor a greatest one a twig below. So a twig changes nothing for work that did not
// ask about it, unless it is in a class that the anchor is not in.
type Twig struct{ Type, Anchor *types.Type }

// Watched returns the same order, which tells of each question that it is asked. Work that gets its answers from there would get
// the same ones from any order that has none of those among its Differences, and no twig in more of its classes than the anchor.
func (o *Order) Watched(asked func(Question)) *Order {
	watched := *o
	watched.asked = asked
	return &watched
}

func (o *Order) note(con *types.Con, aspect Aspect) {
	if o.asked != nil {
		o.asked(Question{con.Name, aspect})
	}
}

// Equal reports whether the two orders have the same rules, and override the same.
func (o *Order) Equal(other *Order) bool {
	return o == other || slices.EqualFunc(o.rules, other.rules, (*Rule).equal) && slices.EqualFunc(o.overridden, other.overridden, (*Rule).equal)
}

func (r *Rule) equal(other *Rule) bool {
	return r == other || r != nil && other != nil && r.Function == other.Function && r.Home == other.Home && r.scheme.Equal(other.scheme)
}

// Differences returns the questions that another order may answer differently, and the twigs of both.
func (o *Order) Differences(other *Order) (questions []Question, twigs []Twig) {
	if o == other {
		return nil, nil
	}
	for _, name := range slices.Concat(slices.Collect(maps.Keys(o.maps)), slices.Collect(maps.Keys(other.maps))) {
		if !o.maps[name].equal(other.maps[name]) {
			questions = append(questions, Question{name, place})
		}
	}
	parts := partition{}
	for _, rule := range slices.Concat(o.rules, other.rules) {
		if rule.Over == nil {
			parts.join(rule.ends())
		}
	}
	ours, theirs := parts.steps(o), parts.steps(other)
	for part, names := range parts.members() {
		if slices.EqualFunc(ours[part], theirs[part], (*Rule).equal) {
			continue
		}
		trunk, found := prune(ours[part], theirs[part])
		twigs = append(twigs, found...)
		for _, name := range names {
			questions = append(questions, Question{name, surroundings})
			if !trunk[name] {
				questions = append(questions, Question{name, place})
			} else if o.hasAbove(o.index[name]) != other.hasAbove(other.index[name]) {
				questions = append(questions, Question{name, isTop})
			}
		}
	}
	return questions, twigs
}

// prune returns the types of the steps that two lists share, and the twigs on them. It returns neither if the lists differ in more than twigs.
func prune(ours, theirs []*Rule) (trunk map[types.Name]bool, twigs []Twig) {
	shared, onlyOurs := divide(ours, theirs)
	sharedToo, onlyTheirs := divide(theirs, ours)
	if !slices.EqualFunc(shared, sharedToo, (*Rule).equal) { // their order decides between equally short paths
		return nil, nil
	}
	trunk = map[types.Name]bool{}
	for _, step := range shared {
		from, to := step.ends()
		trunk[from], trunk[to] = true, true
	}
	for _, steps := range [][]*Rule{onlyOurs, onlyTheirs} {
		found, ok := twigsOn(trunk, steps)
		if !ok {
			return nil, nil
		}
		twigs = append(twigs, found...)
	}
	return trunk, twigs
}

// divide returns the steps that are among some others, and those that are not.
func divide(steps, others []*Rule) (shared, rest []*Rule) {
	byEnds := map[[2]types.Name][]*Rule{}
	for _, other := range others {
		from, to := other.ends()
		byEnds[[2]types.Name{from, to}] = append(byEnds[[2]types.Name{from, to}], other)
	}
	for _, step := range steps {
		if from, to := step.ends(); slices.ContainsFunc(byEnds[[2]types.Name{from, to}], step.equal) {
			shared = append(shared, step)
		} else {
			rest = append(rest, step)
		}
	}
	return shared, rest
}

// twigsOn returns the types that some steps hang on a trunk, unless they join two types of the trunk.
func twigsOn(trunk map[types.Name]bool, steps []*Rule) (twigs []Twig, ok bool) {
	branches, bases := partition{}, map[types.Name]*types.Type{}
	for _, step := range steps {
		from, to := step.ends()
		branches.join(from, to)
		bases[from], bases[to] = step.From, step.To
	}
	for _, names := range branches.members() {
		anchors := slices.DeleteFunc(slices.Clone(names), func(name types.Name) bool { return !trunk[name] })
		if len(anchors) > 1 {
			return nil, false
		}
		for _, name := range names {
			if len(anchors) == 1 && !trunk[name] {
				twigs = append(twigs, Twig{bases[name], bases[anchors[0]]})
			}
		}
	}
	return twigs, true
}

// ends returns the names of a step's two types.
func (r *Rule) ends() (from, to types.Name) { return r.From.Con().Name, r.To.Con().Name }

// A partition links each base type toward the one that stands for its part.
type partition map[types.Name]types.Name

func (p partition) find(name types.Name) types.Name {
	if _, known := p[name]; !known {
		p[name] = name
	}
	for p[name] != name {
		p[name], name = p[p[name]], p[name]
	}
	return name
}

func (p partition) join(a, b types.Name) {
	root := p.find(b)
	p[p.find(a)] = root
}

// members returns the types of each part.
func (p partition) members() map[types.Name][]types.Name {
	members := map[types.Name][]types.Name{}
	for name := range p {
		part := p.find(name)
		members[part] = append(members[part], name)
	}
	return members
}

// steps returns those of an order within each part.
func (p partition) steps(o *Order) map[types.Name][]*Rule {
	steps := map[types.Name][]*Rule{}
	for _, rule := range o.rules {
		if rule.Over == nil {
			part := p.find(rule.From.Con().Name)
			steps[part] = append(steps[part], rule)
		}
	}
	return steps
}
