-- Each ansatz on exact values: its error over that of finite differences, beside what it takes.
WITH classical AS (
  SELECT equation, definition, to_json(params) AS given, qubits, scheme, time_step, final_time, samples,
    l1_mean AS classical_l1_mean
  FROM runs WHERE method = 'classical'
),
exact AS (
  SELECT own.*, ideal.l1_mean AS ideal_l1_mean
  FROM runs AS own JOIN runs AS ideal ON ideal.run_id = ideal_id(own.settings)
  WHERE own.method = 'svf'
)
SELECT e.equation, e.qubits, ansatz, modes, layers,
  coalesce(2 * modes_used + 1, e.qubits * (layers + 1) + 1) AS parameters, circuit_cnots, optimizer,
  round(try_divide(ideal_l1_mean, classical_l1_mean), 3) AS ideal_over_classical,
  round(try_divide(l1_mean, classical_l1_mean), 3) AS over_classical,
  l1_to_ideal, round(calls_per_step) AS calls_per_step, budget_hits, limited_by
FROM exact AS e JOIN classical AS c
  ON (e.equation, e.definition, to_json(e.params), e.qubits, e.scheme, e.time_step, e.final_time, e.samples)
    <=> (c.equation, c.definition, c.given, c.qubits, c.scheme, c.time_step, c.final_time, c.samples)
ORDER BY 1, 2, 3, parameters, calls_per_step
