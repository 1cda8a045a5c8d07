-- The script of a fader that sweeps the tuning from 5 to 31 equal divisions.
function onValueChanged(key)
  if key == "x" then
    sendOSC("/tuning/divisions", 5 + 26 * self.values.x)
  end
end
