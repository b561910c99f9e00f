-- The primary field of each setting's first seed, at up to about 100 times and 128 grid values.
WITH first_seeds AS (
  SELECT *, row_number() OVER (PARTITION BY setting_id ORDER BY seed) AS position
  FROM runs
  WHERE setting_id IN (${settings})
),
thinned AS (
  SELECT run_id, setting_id, status, t, basis, first_x, dx, boundary, points AS grid_points,
    CASE WHEN basis = 'grid' THEN least(points, 128) ELSE points END AS points,
    CASE WHEN basis = 'grid' AND points > 128
      THEN transform(sequence(0, 127), i -> solution[CAST(i * (points div 128) + IF(boundary = 'walls', points div 256, 0) AS INT)])
      ELSE solution END AS solution
  FROM fields JOIN first_seeds USING (run_id)
  WHERE position = 1 AND field = primary_field
),
recorded AS (
  SELECT *, row_number() OVER (PARTITION BY run_id ORDER BY t) - 1 AS frame,
    count(*) OVER (PARTITION BY run_id) AS frames
  FROM thinned
)
SELECT setting_id, status, t, basis, first_x, dx, boundary, grid_points, points, solution
FROM recorded
WHERE frame % (1 + frames div 100) = 0 OR frame = frames - 1
ORDER BY t
