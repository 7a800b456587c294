<Document>
# Station life

<Box>
  <GuideEntityEmbed Entity="Pizza"/>
  <GuideEntityEmbed Entity="FrostbalmFlask"/>
  <GuideEntityEmbed Entity="CourierDrone"/>
</Box>

The supply ship calls twice a year. In between, we look after each other.

- Hungry? [textlink="The galley" link="Galley"] never closes, as its door is stuck.
- Singed? [textlink="The dispensary" link="Chemistry"] has a balm for that.
- Lonely? [textlink="Pip" link="Drone"] will be along with the post.

To learn about anything else aboard, press [color=#ffd75e][keybind="ExamineEntity"/][/color] on it. In this book, hovering over a picture does the same.
</Document>
