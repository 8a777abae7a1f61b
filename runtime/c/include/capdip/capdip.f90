!> capdip from Fortran 2008, over capdip.h. Compile this file with your program, and link capdip_c.
!>
!> A subroutine that fails sets `status` to a value other than zero. Without that argument it
!> prints the reason and stops the program. Trailing blanks of a string are ignored.
module capdip
  use, intrinsic :: iso_c_binding
  use, intrinsic :: iso_fortran_env, only: error_unit
  implicit none
  private

  !> Call `free` when done. Assignment shares the case, and does not copy it.
  type, public :: capdip_case
    private
    type(c_ptr) :: handle = c_null_ptr
    logical :: has_unequal_arrays = .false.
  contains
    procedure, private :: set_number, set_single, set_integer, set_long, set_text
    generic :: set => set_number, set_single, set_integer, set_long, set_text
    procedure :: unset, get, heights, mobility_matrix, velocities, error, warnings, free
  end type

  integer(c_int), parameter :: bad_value = 3

  interface
    type(c_ptr) function capdip_new() bind(c)
      import
    end function

    subroutine capdip_free(handle) bind(c)
      import
      type(c_ptr), value :: handle
    end subroutine

    integer(c_int) function capdip_set(handle, key, number) bind(c)
      import
      type(c_ptr), value :: handle
      character(kind=c_char), intent(in) :: key(*)
      real(c_double), value :: number
    end function

    integer(c_int) function capdip_set_text(handle, key, text) bind(c)
      import
      type(c_ptr), value :: handle
      character(kind=c_char), intent(in) :: key(*), text(*)
    end function

    integer(c_int) function capdip_unset(handle, key) bind(c)
      import
      type(c_ptr), value :: handle
      character(kind=c_char), intent(in) :: key(*)
    end function

    integer(c_int) function capdip_get(handle, key, number) bind(c)
      import
      type(c_ptr), value :: handle
      character(kind=c_char), intent(in) :: key(*)
      real(c_double), intent(inout) :: number
    end function

    integer(c_int) function capdip_heights(handle, count, y, z, h) bind(c)
      import
      type(c_ptr), value :: handle
      integer(c_size_t), value :: count
      real(c_double), intent(in) :: y(*), z(*)
      real(c_double), intent(inout) :: h(*)
    end function

    integer(c_int) function capdip_mobility_matrix(handle, count, y, z, matrix) bind(c)
      import
      type(c_ptr), value :: handle
      integer(c_size_t), value :: count
      real(c_double), intent(in) :: y(*), z(*)
      real(c_double), intent(inout) :: matrix(*)
    end function

    integer(c_int) function capdip_velocities(handle, count, y, z, fy, fz, vy, vz) bind(c)
      import
      type(c_ptr), value :: handle
      integer(c_size_t), value :: count
      real(c_double), intent(in) :: y(*), z(*), fy(*), fz(*)
      real(c_double), intent(inout) :: vy(*), vz(*)
    end function

    type(c_ptr) function capdip_error(handle) bind(c)
      import
      type(c_ptr), value :: handle
    end function

    type(c_ptr) function capdip_warnings(handle) bind(c)
      import
      type(c_ptr), value :: handle
    end function

    integer(c_size_t) function strlen(text) bind(c)
      import
      type(c_ptr), value :: text
    end function
  end interface

contains

  subroutine set_number(self, key, number, status)
    class(capdip_case), intent(inout) :: self
    character(*), intent(in) :: key
    real(c_double), intent(in) :: number
    integer, intent(out), optional :: status
    call begin(self)
    call finish(self, capdip_set(self%handle, trim(key)//c_null_char, number), status)
  end subroutine

  subroutine set_single(self, key, number, status)
    class(capdip_case), intent(inout) :: self
    character(*), intent(in) :: key
    real(c_float), intent(in) :: number
    integer, intent(out), optional :: status
    call set_number(self, key, real(number, c_double), status)
  end subroutine

  subroutine set_integer(self, key, number, status)
    class(capdip_case), intent(inout) :: self
    character(*), intent(in) :: key
    integer(c_int32_t), intent(in) :: number
    integer, intent(out), optional :: status
    call set_number(self, key, real(number, c_double), status)
  end subroutine

  subroutine set_long(self, key, number, status)
    class(capdip_case), intent(inout) :: self
    character(*), intent(in) :: key
    integer(c_int64_t), intent(in) :: number
    integer, intent(out), optional :: status
    call set_number(self, key, real(number, c_double), status)
  end subroutine

  subroutine set_text(self, key, text, status)
    class(capdip_case), intent(inout) :: self
    character(*), intent(in) :: key, text
    integer, intent(out), optional :: status
    call begin(self)
    call finish(self, capdip_set_text(self%handle, trim(key)//c_null_char, &
                                      trim(text)//c_null_char), status)
  end subroutine

  subroutine unset(self, key, status)
    class(capdip_case), intent(inout) :: self
    character(*), intent(in) :: key
    integer, intent(out), optional :: status
    call begin(self)
    call finish(self, capdip_unset(self%handle, trim(key)//c_null_char), status)
  end subroutine

  subroutine get(self, key, number, status)
    class(capdip_case), intent(inout) :: self
    character(*), intent(in) :: key
    real(c_double), intent(inout) :: number
    integer, intent(out), optional :: status
    call begin(self)
    call finish(self, capdip_get(self%handle, trim(key)//c_null_char, number), status)
  end subroutine

  subroutine heights(self, y, z, h, status)
    class(capdip_case), intent(inout) :: self
    real(c_double), intent(in), contiguous :: y(:), z(:)
    real(c_double), intent(inout), contiguous :: h(:)
    integer, intent(out), optional :: status
    call begin(self)
    self%has_unequal_arrays = size(y) /= size(h) .or. size(z) /= size(h)
    if (self%has_unequal_arrays) then
      call finish(self, bad_value, status)
    else
      call finish(self, capdip_heights(self%handle, size(h, kind=c_size_t), y, z, h), status)
    end if
  end subroutine

  !> For n particles the matrix has the shape (2n, 2n), in the order y(1), z(1), y(2), ...
  subroutine mobility_matrix(self, y, z, matrix, status)
    class(capdip_case), intent(inout) :: self
    real(c_double), intent(in), contiguous :: y(:), z(:)
    real(c_double), intent(inout), contiguous :: matrix(:, :)
    integer, intent(out), optional :: status
    call begin(self)
    self%has_unequal_arrays = size(z) /= size(y) .or. any(shape(matrix) /= 2*size(y))
    if (self%has_unequal_arrays) then
      call finish(self, bad_value, status)
    else
      call finish(self, capdip_mobility_matrix(self%handle, size(y, kind=c_size_t), y, z, matrix), &
                  status)
    end if
  end subroutine

  subroutine velocities(self, y, z, force_y, force_z, velocity_y, velocity_z, status)
    class(capdip_case), intent(inout) :: self
    real(c_double), intent(in), contiguous :: y(:), z(:), force_y(:), force_z(:)
    real(c_double), intent(inout), contiguous :: velocity_y(:), velocity_z(:)
    integer, intent(out), optional :: status
    call begin(self)
    self%has_unequal_arrays = any([size(z), size(force_y), size(force_z), size(velocity_y), &
                                   size(velocity_z)] /= size(y))
    if (self%has_unequal_arrays) then
      call finish(self, bad_value, status)
    else
      call finish(self, capdip_velocities(self%handle, size(y, kind=c_size_t), y, z, force_y, &
                                          force_z, velocity_y, velocity_z), status)
    end if
  end subroutine

  !> Why the last call failed; empty if it did not.
  function error(self) result(text)
    class(capdip_case), intent(in) :: self
    character(:), allocatable :: text
    if (self%has_unequal_arrays) then
      text = "a matrix must have two rows and columns for each point, and the arrays one size"
    else if (c_associated(self%handle)) then
      text = from_c(capdip_error(self%handle))
    else
      text = ""
    end if
  end function

  !> Each is ended by a newline.
  function warnings(self) result(text)
    class(capdip_case), intent(in) :: self
    character(:), allocatable :: text
    text = from_c(capdip_warnings(self%handle))
  end function

  !> The case is empty afterwards, and can be used again.
  subroutine free(self)
    class(capdip_case), intent(inout) :: self
    call capdip_free(self%handle)
    self%handle = c_null_ptr
  end subroutine

  subroutine begin(self)
    class(capdip_case), intent(inout) :: self
    self%has_unequal_arrays = .false.
    if (.not. c_associated(self%handle)) self%handle = capdip_new()
  end subroutine

  subroutine finish(self, outcome, status)
    class(capdip_case), intent(in) :: self
    integer(c_int), intent(in) :: outcome
    integer, intent(out), optional :: status
    if (present(status)) then
      status = outcome
    else if (outcome /= 0) then
      write (error_unit, "(2a)") "capdip: ", self%error()
      error stop 1
    end if
  end subroutine

  function from_c(pointer) result(text)
    type(c_ptr), intent(in) :: pointer
    character(:), allocatable :: text
    character(kind=c_char), pointer :: letters(:)
    call c_f_pointer(pointer, letters, [strlen(pointer)])
    allocate (character(size(letters)) :: text)
    if (size(letters) > 0) text = transfer(letters, text)
  end function

end module
