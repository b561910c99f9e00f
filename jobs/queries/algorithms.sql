-- Each way's setting that took the least QPU time on the tuning seeds, and what it takes on the others.
-- The tuning searches are those that ask for a success of 0.75.
WITH searches AS (
  SELECT *,
    CASE
      WHEN algorithm = 'mclachlan' THEN 'layers, mclachlan'
      WHEN modes IS NULL THEN 'layers, ' || split_part(optimizer, '(', 1)
      ELSE 'modes, ' || cost
    END AS way,
    concat_ws(', ', 'cutoff ' || format_number(cutoff, '0.############'), 'M = ' || modes, optimizer) AS setting
  FROM thresholds
),
tuned AS (
  SELECT equation, way, min_by(setting, struct(qpu_seconds, setting)) AS setting,
    min_by(total_shots, struct(qpu_seconds, setting)) AS total_shots_in_tuning
  FROM searches
  WHERE success = 0.75 AND value IS NOT NULL
  GROUP BY equation, way
)
SELECT equation, way, setting, status, value AS shots, total_shots, batches, qpu_seconds, total_shots_in_tuning
FROM searches JOIN tuned USING (equation, way, setting)
WHERE success <> 0.75
ORDER BY equation, qpu_seconds NULLS LAST
