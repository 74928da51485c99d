[
  (header)
  (binding)
  (data)
  (class)
  (instance)
  (overload_instance)
  (phylum)
  (rule_set)
  (rule)
  (do)
  (case)
  (lambda_case)
] @fold
