-- The script of each button in a grid: the first plays the root key, and each next one a step higher.
function onValueChanged(key)
  if key == "x" then
    sendOSC("/note/on", 59 + self.index, 100 * self.values.x)
  end
end
