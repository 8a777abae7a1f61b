! Uses every procedure of the second release, by position and by keyword.
program released
  use capdip
  implicit none
  type(capdip_case) :: bead
  double precision :: tilt, h(2)
  integer :: status

  call bead%set("contact_angle", 200, status)
  print "(i0, l2)", status, len(bead%error()) > 0
  call bead%set(key="contact_angle", number=60)
  call bead%set(key="ca", number=0.1d0, status=status)
  call bead%set("slip", 0.2d0)
  call bead%get(key="trim_angle_rad", number=tilt)
  call bead%heights(y=[0d0, 1d0], z=[1d0, 2d0], h=h, status=status)
  print "(3f19.15, i2, l2, a)", tilt, h, status, len(bead%warnings()) > 0, " # first order"
  call bead%unset(key="slip")
  call bead%set(key="model", text="all-angles")
  call bead%get("trim_angle_rad", tilt, status)
  call bead%heights([0d0, 1d0], [1d0, 2d0], h)
  print "(3f19.15, a)", tilt, h, " # one fluid"
  call bead%free()
end program
