-- The error of each run with unlimited shots on a device, as a multiple of the ideal run's.
SELECT own.equation, own.device, own.cost, own.design, own.mitigation, own.circuit_cnots,
  round(try_divide(own.l1_mean, ideal.l1_mean), 2) AS over_ideal, own.status
FROM runs AS own JOIN runs AS ideal ON ideal.run_id = ideal_id(own.settings)
WHERE own.method = 'svf' AND own.device IS NOT NULL
ORDER BY own.equation, own.device, own.cost, own.design, own.mitigation
