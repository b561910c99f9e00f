SELECT * FROM summary WHERE setting_id IN (${settings})
