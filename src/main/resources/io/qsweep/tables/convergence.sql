-- A run pairs with the next resolution of its series, however many qubits further that is.
-- The windows' frames are lead's own. Where one is left out, Spark 4 first reads all its error messages.
WITH series AS (
  SELECT run_id, series_id, seed, qubits, position_in_series(series_id, qubits) AS position,
    final_time IS NULL AS stationary
  FROM runs
  WHERE status = 'ok'
),
neighbours AS (
  SELECT run_id, series_id, seed, qubits, position, field, t, basis, points, dx, boundary, dy, boundary_y,
    solution, solution_im,
    lead(position) OVER finer AS next_position,
    lead(qubits) OVER finer AS next_qubits,
    lead(solution) OVER finer AS next_solution,
    lead(solution_im) OVER finer AS next_solution_im
  FROM fields JOIN series USING (run_id)
  WHERE (t > 0 OR stationary)
  WINDOW finer AS (PARTITION BY series_id, seed, field, t ORDER BY qubits ROWS BETWEEN 1 FOLLOWING AND 1 FOLLOWING)
),
norms AS (
  SELECT run_id, series_id, seed, qubits, position, field, t, 'exact' AS kind, l1 AS norm,
    CAST(NULL AS INT) AS compared_qubits
  FROM errors JOIN series USING (run_id)
  WHERE (t > 0 OR stationary) AND l1 IS NOT NULL
  UNION ALL
  SELECT run_id, series_id, seed, qubits, position, field, t, 'self' AS kind,
    qsweep.l1_to_finer(basis, points, dx, boundary, dy, boundary_y, solution, solution_im,
      next_qubits, next_solution, next_solution_im) AS norm, next_qubits
  FROM neighbours
  WHERE next_position = position + 1
),
pairs AS (
  SELECT run_id, position, kind, field, t, norm AS coarse,
    lead(position) OVER finer AS next_position,
    lead(qubits) OVER finer AS finer_qubits,
    lead(compared_qubits) OVER finer AS finest_qubits,
    lead(norm) OVER finer AS fine
  FROM norms
  WINDOW finer AS (PARTITION BY series_id, seed, kind, field, t ORDER BY qubits ROWS BETWEEN 1 FOLLOWING AND 1 FOLLOWING)
)
SELECT ${leading_axes}, seed, run_id, setting_id, kind, field, t, coarse, fine,
  try_divide(coarse, fine) AS factor,
  order_of(try_divide(coarse, fine), qubits, finer_qubits, finest_qubits) AS `order`,
  finer_qubits, finest_qubits, ${later_axes}
FROM pairs JOIN runs USING (run_id)
WHERE next_position = position + 1
