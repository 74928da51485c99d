; Helix says around and inside; Neovim's plugins say outer and inner.

[(binding) (pattern_synonym) (overload_instance) (lambda) (rule) (law)] @function.around @function.outer
(binding "=" . (_) @function.inside @function.inner)
(lambda "->" . (_) @function.inside @function.inner)

[(data) (synonym) (family) (class) (instance) (phylum) (rule_set)] @class.around @class.outer
(class (declarations) @class.inside @class.inner)
(instance (declarations) @class.inside @class.inner)
(rule_set (rules) @class.inside @class.inner)

(comment) @comment.around @comment.outer
