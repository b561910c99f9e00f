-- The median error of sampled runs as a multiple of the ideal run's, and its ratio to the next resolution's.
WITH ideals AS (
  SELECT DISTINCT sampled.setting_id, ideal.l1_mean AS ideal_l1_mean
  FROM runs AS sampled JOIN runs AS ideal ON ideal.run_id = ideal_id(sampled.settings)
  WHERE sampled.method = 'sef'
)
SELECT equation, cost, shots, qubits,
  round(try_divide(l1_mean_median, ideal_l1_mean), 2) AS over_ideal,
  round(try_divide(l1_mean_median, lead(l1_mean_median) OVER (PARTITION BY series_id ORDER BY qubits)), 2) AS over_next,
  modes, scheme, limited_by, layers
FROM summary JOIN ideals USING (setting_id)
ORDER BY 1, 2, 3, modes, layers, scheme, 4
