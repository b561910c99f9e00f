-- The primary field's angles in each setting's first seed: up to 8 of them, at up to about 100 times.
WITH seeds AS (
  SELECT run_id, setting_id, primary_field, row_number() OVER (PARTITION BY setting_id ORDER BY seed) AS position
  FROM runs
  WHERE setting_id IN (${settings})
),
recorded AS (
  SELECT setting_id, t, parameters, size(parameters) div IF(solution_im IS NULL, 1, 2) - 1 AS angles,
    row_number() OVER (PARTITION BY run_id ORDER BY t) - 1 AS frame,
    count(*) OVER (PARTITION BY run_id) AS frames
  FROM fields JOIN seeds USING (run_id)
  WHERE position = 1 AND field = primary_field AND parameters IS NOT NULL
)
SELECT setting_id, t, angle, parameters[angle] AS value
FROM recorded
  LATERAL VIEW explode(array_distinct(transform(sequence(0, 7), k -> CAST(1 + k * (angles - 1) div 7 AS INT)))) AS angle
WHERE frame % (1 + frames div 100) = 0
ORDER BY angle, t
