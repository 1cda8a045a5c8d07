# Start `livescales serve`, then run this in Sonic Pi.
use_osc "localhost", 57130
osc "/tuning/edo", 19

live_loop :choir do
  osc "/note/play", "degree", (ring 0, 2, 4, 7).tick, "dur", 0.4, "vowel", "tenorO"
  sleep 0.5
end
