WITH series AS (
  SELECT run_id, series_id, seed, qubits
  FROM (
    SELECT *, count(*) OVER (PARTITION BY series_id, seed) AS resolutions
    FROM runs
    WHERE status = 'ok'
  )
  WHERE resolutions > 1
),
neighbours AS (
  SELECT run_id, series_id, seed, qubits, field, t, basis, points, solution,
    lead(qubits) OVER finer AS next_qubits,
    lead(solution) OVER finer AS next_solution
  FROM fields JOIN series USING (run_id)
  WHERE t > 0
  WINDOW finer AS (PARTITION BY series_id, seed, field, t ORDER BY qubits)
),
norms AS (
  SELECT run_id, series_id, seed, qubits, field, t, 'exact' AS kind, l1 AS norm
  FROM errors JOIN series USING (run_id)
  WHERE t > 0 AND l1 IS NOT NULL
  UNION ALL
  SELECT run_id, series_id, seed, qubits, field, t, 'self' AS kind,
    l1_to_finer(basis, points, solution, next_solution) AS norm
  FROM neighbours
  WHERE next_qubits = qubits + 1
),
pairs AS (
  SELECT run_id, kind, field, t, norm AS coarse,
    lead(qubits) OVER finer AS next_qubits,
    lead(norm) OVER finer AS fine
  FROM norms
  WINDOW finer AS (PARTITION BY series_id, seed, kind, field, t ORDER BY qubits)
)
SELECT ${axes}, seed, run_id, setting_id, kind, field, t, coarse, fine,
  try_divide(coarse, fine) AS factor,
  log2(try_divide(coarse, fine)) AS `order`
FROM pairs JOIN runs USING (run_id)
WHERE next_qubits = qubits + 1
