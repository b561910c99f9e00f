-- The primary field of each setting's first seed, with up to 128 grid values in a direction.
-- A line has up to about 100 times. A plane has four, at the finest of its series that finished.
WITH seeds AS (
  SELECT *, row_number() OVER (PARTITION BY setting_id ORDER BY seed) AS position
  FROM runs
  WHERE setting_id IN (${settings})
),
first_seeds AS (
  SELECT *, row_number() OVER (PARTITION BY series_id ORDER BY status = 'ok' DESC, qubits DESC) = 1 AS is_finest
  FROM seeds
  WHERE position = 1
),
sampled AS (
  SELECT *, CASE WHEN basis LIKE 'grid%' AND points > 128 THEN transform(sequence(0, IF(dy IS NULL, 128, 128 * 128) - 1),
    i -> CAST(i % 128 * (points div 128) + IF(boundary = 'walls', points div 256, 0)
      + (i div 128 * (points div 128) + IF(boundary_y = 'walls', points div 256, 0)) * points AS INT)) END AS kept
  FROM fields JOIN first_seeds USING (run_id)
  WHERE field = primary_field AND (dy IS NULL OR is_finest)
),
thinned AS (
  SELECT run_id, setting_id, status, t, basis, first_x, dx, boundary, first_y, dy, boundary_y, points AS grid_points,
    IF(kept IS NULL, points, 128) AS points,
    IF(kept IS NULL, solution, transform(kept, i -> solution[i])) AS solution,
    IF(kept IS NULL OR solution_im IS NULL, solution_im, transform(kept, i -> solution_im[i])) AS solution_im
  FROM sampled
),
recorded AS (
  SELECT *, row_number() OVER (PARTITION BY run_id ORDER BY t) - 1 AS frame,
    count(*) OVER (PARTITION BY run_id) - 1 AS last_frame
  FROM thinned
)
SELECT run_id, setting_id, status, t, basis, first_x, dx, boundary, first_y, dy, boundary_y, grid_points, points,
  solution, solution_im
FROM recorded
WHERE frame = last_frame OR IF(dy IS NULL, frame % (1 + (last_frame + 1) div 100) = 0,
  frame IN (0, (last_frame + 2) div 4, (last_frame + 1) div 2))
ORDER BY t
