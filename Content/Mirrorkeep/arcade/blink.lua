-- Flashes a node, as a prompt on an arcade screen should.

function ready(self)
  while true do
    self:set_visible(true)
    wait(0.7)
    self:set_visible(false)
    wait(0.25)
  end
end
