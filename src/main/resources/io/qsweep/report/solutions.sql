-- The primary field of each setting's first seed, at up to about 100 times and 128 grid values.
WITH first_seeds AS (
  SELECT *, row_number() OVER (PARTITION BY setting_id ORDER BY seed) AS position
  FROM runs
  WHERE setting_id IN (${settings})
),
sampled AS (
  SELECT *, CASE WHEN basis = 'grid' AND points > 128 THEN transform(sequence(0, 127),
    i -> CAST(i * (points div 128) + IF(boundary = 'walls', points div 256, 0) AS INT)) END AS kept
  FROM fields JOIN first_seeds USING (run_id)
  WHERE position = 1 AND field = primary_field
),
thinned AS (
  SELECT run_id, setting_id, status, t, basis, first_x, dx, boundary, points AS grid_points,
    IF(kept IS NULL, points, 128) AS points,
    IF(kept IS NULL, solution, transform(kept, i -> solution[i])) AS solution,
    IF(kept IS NULL OR solution_im IS NULL, solution_im, transform(kept, i -> solution_im[i])) AS solution_im
  FROM sampled
),
recorded AS (
  SELECT *, row_number() OVER (PARTITION BY run_id ORDER BY t) - 1 AS frame,
    count(*) OVER (PARTITION BY run_id) AS frames
  FROM thinned
)
SELECT setting_id, status, t, basis, first_x, dx, boundary, grid_points, points, solution, solution_im
FROM recorded
WHERE frame % (1 + frames div 100) = 0 OR frame = frames - 1
ORDER BY t
